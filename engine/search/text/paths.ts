export const LONGEST_EXTENSION = 8;
export const EXTENSION = new RegExp(`\\.\\w{1,${LONGEST_EXTENSION}}$`);
const ROOT = /^(?:\w:|~|\.{1,2})?[/\\]/;

function isSlash(point: number): boolean {
  return point === 0x2f || point === 0x5c;
}

/** Where the file name begins if the text is a path; 0 for other text, such as "Run/Debug App". */
export function fileNameStart(text: string): number {
  if (!text.includes('/') && !text.includes('\\')) return 0;
  // A separator at the very end belongs to a folder's own name.
  let start = text.length - 1;
  while (start > 0 && !isSlash(text.charCodeAt(start - 1))) start--;
  const isPath = !text.includes(' ') || EXTENSION.test(text) || ROOT.test(text);
  return isPath ? start : 0;
}
