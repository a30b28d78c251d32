// Turns a pasted picture, video or iframe into an empty box of the same size. The element stays, with its attributes
// and its style, so the browser lays it out and the library cuts around it as they would with the real one.
window.turnIntoBox = (() => {
  const SIDES = ['width', 'height'];
  const pixelsOf = (element, side) => Number(/^\s*([\d.]+)(px)?\s*$/.exec(element.getAttribute(side) ?? '')?.[1]);

  function greyPicture(element) {
    const [width, height] = [pixelsOf(element, 'width') || 300, pixelsOf(element, 'height') || 150];
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" style="background:#8885"/>`;
    return `data:image/svg+xml,${encodeURIComponent(svg)}`;
  }

  /** Whether the size depends on the file, which the preview never fetches. */
  function needsItsFile(element) {
    const { style } = element;
    const given = SIDES.filter((side) => (style[side] ? style[side] !== 'auto' : element.hasAttribute(side)));
    const hasPixels = SIDES.every((side) => pixelsOf(element, side));
    return !hasPixels && given.length < (style.aspectRatio ? 1 : 2);
  }

  const isRemotePicture = (element) =>
    element instanceof HTMLImageElement &&
    element.matches('[src], [srcset], picture > *') &&
    !element.getAttribute('src')?.startsWith('data:image/');

  /** The result says whether the box's size `isGuess`. It is undefined for an element that needs no box. */
  return (element) => {
    if (element instanceof HTMLIFrameElement) {
      element.replaceChildren();
      for (const name of ['src', 'srcdoc', 'name', 'allow', 'allowfullscreen']) element.removeAttribute(name);
      for (const name of ['sandbox', 'inert']) element.setAttribute(name, '');
      return { isGuess: false };
    }
    const isPicture = isRemotePicture(element);
    if (!isPicture && !(element instanceof HTMLVideoElement)) return undefined;
    for (const name of ['src', 'srcset', 'poster']) element.removeAttribute(name);
    if (isPicture) element.setAttribute('src', greyPicture(element));
    return { isGuess: needsItsFile(element) };
  };
})();
