/** Where a stand-in is rehearsing, for the one task that this takes. */
export let stage: HTMLElement | undefined;

export function setStage(element: HTMLElement | undefined): void {
  stage = element;
}
