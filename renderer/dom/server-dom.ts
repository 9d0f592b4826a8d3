// Lit 3.3's server build imports these from a DOM shim. Nothing here renders on a server, so stubs
// are enough. Remove them once Lit loads without the shim.

// oxlint-disable-next-line typescript/no-extraneous-class
export class HTMLElement {}

export const customElements = undefined;
