// Lit's server build takes these from a shim. Nothing here renders on a server, so it needs no more.

// oxlint-disable-next-line typescript/no-extraneous-class
export class HTMLElement {}

export const customElements = undefined;
