// What Lit needs in order to be imported with no DOM. The CDN files carry this in place of its server shim.
export const HTMLElement = Object;
export const customElements = undefined;
