declare module 'virtual:simd-scans' {
  /** The AssemblyScript in `assembly/`, as the build compiles it. */
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
