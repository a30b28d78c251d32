/** Reverses one change to the page. */
export type Undo = () => void;

/** Runs the undos, latest first, and empties the list. */
export function undoAll(undos: Undo[]): void {
  while (undos.length) undos.pop()!();
}
