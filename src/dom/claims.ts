// Two copies of the library may share a page. Each leaves alone what the other has claimed.

/** The same symbols in every copy. Being properties, claims are not cloned, and no visitor can write one. */
const ROOT = Symbol.for('jquery-expander.root');
const BUTTON = Symbol.for('jquery-expander.button');
const THIS_COPY = {};

type Claimed = Element & { [ROOT]?: object; [BUTTON]?: object };

export function claimRoot(element: Claimed, isClaimed = true): void {
  element[ROOT] = isClaimed ? THIS_COPY : undefined;
}

export function claimButton(element: Claimed, isClaimed = true): void {
  element[BUTTON] = isClaimed ? THIS_COPY : undefined;
}

/** By any copy of the library. */
export const isSetUp = (element: Claimed): boolean => !!element[ROOT];

export const isAnothers = (element: Claimed): boolean => (element[ROOT] ?? element[BUTTON] ?? THIS_COPY) !== THIS_COPY;
