export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

export const ms = (value) => `${value.toFixed(1)} ms`;
export const times = (ratio) => `${ratio.toFixed(ratio < 2 ? 2 : 1)}x`;
