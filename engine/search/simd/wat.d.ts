declare module '*.wat' {
  /** Assembled by the build. */
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
