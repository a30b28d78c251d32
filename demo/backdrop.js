// Pasted HTML may set the colour of its text for a light page or for a dark one. The preview takes whichever suits it.
window.chooseBackdrop = (() => {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

  /** The lightness, from 0 to 255, of colours that are painted over each other. A canvas reads every CSS notation. */
  function lightnessOf(colours) {
    for (const colour of colours) {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
    return 0.299 * red + 0.587 * green + 0.114 * blue;
  }

  const LEAST_DIFFERENCE = 100;

  /** The number of characters in `element` that can hardly be told from what is behind them. */
  function faintCharactersIn(element, behind) {
    const { color, backgroundColor } = getComputedStyle(element);
    const grounds = [...behind, backgroundColor];
    const ownText = [...element.childNodes].map((node) => (node instanceof Text ? node.data.trim() : '')).join('');
    const isFaint = ownText && Math.abs(lightnessOf(grounds) - lightnessOf([...grounds, color])) < LEAST_DIFFERENCE;
    return [...element.children].reduce(
      (sum, child) => sum + faintCharactersIn(child, grounds),
      isFaint ? ownText.length : 0,
    );
  }

  return (frame, content) => {
    const [onLight, onDark] = [false, true].map((isDark) => {
      frame.classList.toggle('dark', isDark);
      return faintCharactersIn(content, [getComputedStyle(frame).backgroundColor]);
    });
    frame.classList.toggle('dark', onDark < onLight);
  };
})();
