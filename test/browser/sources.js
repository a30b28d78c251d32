// Whole samples of HTML as e-mail templates, Word and page builders write it. Each comes with clean HTML of the same text.

export const LETTER = [
  'Dear passenger, the winter timetable starts on the first Monday of November, and it brings two changes.',
  'The morning ferry leaves half an hour later, and the evening ferry no longer calls at the lighthouse on its way home.',
  'Season tickets stay valid until spring, and bicycles still travel free on every crossing of the week.',
];
export const CLEAN_LETTER = LETTER.map((text) => `<p>${text}</p>`).join('');

const PREVIEW =
  'Two changes to the timetable this winter, and what they mean for your season ticket. Open this message to read all about them.';
const FILLER = '&#847;&zwnj;&nbsp;'.repeat(90);
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const TABLE = 'table role="presentation" width="100%" cellpadding="0" cellspacing="0" border="0"';

export const BUTTON = `<table role="presentation" cellpadding="0" cellspacing="0"><tr>
  <td bgcolor="#0000ee" style="border-radius:4px;padding:8px 16px"><a href="#book" style="color:#fff">Book your winter crossing now</a></td>
</tr></table>`;

export const PREVIEWS = {
  'a clipped box of no height': `<div style="max-height:0;overflow:hidden">${PREVIEW}</div>`,
  'the same, unspoken': `<div aria-hidden="true" style="max-height:0;overflow:hidden">${PREVIEW}${FILLER}</div>`,
  'a height of zero': `<div style="height:0;overflow:hidden"><p>${PREVIEW}</p></div>`,
  'a width of zero': `<span style="display:inline-block;width:0;height:9px;overflow:hidden">${PREVIEW}</span>`,
  'a tiny font': `<div style="font-size:1px;line-height:1px;color:#fff">${PREVIEW}</div>`,
  'no font size': `<span style="font-size:0">${PREVIEW}</span>`,
  'no opacity': `<div style="opacity:0;font-size:6px;line-height:6px">${PREVIEW}</div>`,
  'filler alone': `<div style="font-size:0">${FILLER}</div>`,
};

export const SOURCES = {
  'a table e-mail': `${PREVIEWS['the same, unspoken']}
    <img src="${PIXEL}" width="1" height="1" alt="" style="display:block">
    <${TABLE} bgcolor="#f4f4f4"><tr>
      <td>&nbsp;</td>
      <td width="90%" bgcolor="#ffffff"><${TABLE}>
        <tr><td height="12" style="font-size:1px;line-height:1px">&nbsp;</td></tr>
        ${LETTER.map(
          (text) => `<tr>
            <td width="10"><img src="${PIXEL}" width="10" height="1" alt=""></td>
            <td style="font-family:sans-serif">${text}</td>
            <td width="10"></td>
          </tr>
          <tr><td colspan="3" height="8"></td></tr>`,
        ).join('')}
      </table></td>
      <td>&nbsp;</td>
    </tr></table>`,

  'an e-mail of inline columns': `${PREVIEWS['a tiny font']}
    <div style="margin:0 auto;max-width:600px"><${TABLE}><tbody><tr>
      <td style="direction:ltr;font-size:0px;padding:0;text-align:center">
        <!--[if mso | IE]><table><tr><td><![endif]-->
        <div style="font-size:0px;text-align:left;display:inline-block;vertical-align:top;width:100%"><${TABLE}><tbody>
          ${LETTER.map(
            (text) => `<tr><td style="font-size:0px;padding:6px;word-break:break-word">
              <div style="font-size:16px;line-height:24px">${text}</div>
            </td></tr>`,
          ).join('')}
        </tbody></table></div>
        <!--[if mso | IE]></td></tr></table><![endif]-->
      </td>
    </tr></tbody></table></div>`,

  'a Word document': `<!--[if gte mso 9]><xml><w:WordDocument><w:View>Normal</w:View></w:WordDocument></xml><![endif]-->
    <div class=WordSection1>
    <p class=MsoNormal><a name="_GoBack"></a><o:p>&nbsp;</o:p></p>
    ${LETTER.map(
      (text) => `<p class=MsoNormal style='background:white'><span lang=EN-GB
      style='mso-fareast-language:EN-GB'>${text.replace(', and ', ',\nand ')}<o:p></o:p></span></p>
      <p class=MsoNormal><span lang=EN-GB><o:p>&nbsp;</o:p></span></p>`,
    ).join('')}
    </div>`,

  'a page builder': `<section><div style="display:flex"><div style="display:flex;flex-wrap:wrap;width:100%">
    <div style="width:100%"><div style="height:20px" aria-hidden="true"></div></div>
    <div style="width:100%;overflow:hidden">
      ${LETTER.map((text) => `<div><p><span>${text}</span></p><p><br></p></div>`).join('\n')}
    </div></div></div></section>`,
};

const ITEMS = [
  'Bring a towel',
  'Wear a warm coat',
  'Pack some food for the day',
  'Leave the car at home',
  'Come early',
];

/** A list whose bullets are text, as Word writes it. */
export const typedList = (bulletAt) =>
  ITEMS.map(
    (text, index) => `<p class=MsoListParagraph style='mso-list:l0 level1 lfo1'><![if !supportLists]><span
style='mso-list:Ignore'>${bulletAt(index)}<span style='font:7.0pt "Times New Roman"'>${'&nbsp;'.repeat(7)}
</span></span><![endif]>${text}<o:p></o:p></p>`,
  ).join('\n');
