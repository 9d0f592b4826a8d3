import type { KeymapFile } from '../../../engine/keymap/files/types.ts';
import { MAX_KEYMAP_BYTES } from '../../../engine/limits.ts';
import { followLink } from '../../dom/links.ts';

/** The browser needs the address for a moment after the click. */
const DOWNLOAD_MS = 10_000;

/** No more of a file is read than it takes to tell that it is too large. */
export async function readKeymapFile(file: Blob): Promise<KeymapFile> {
  const { readKeymap } = await import('../../../engine/keymap/files/read-keymap.ts');
  return readKeymap(await file.slice(0, MAX_KEYMAP_BYTES + 1).arrayBuffer());
}

export function offerDownload(text: string, near: Element): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  followLink({ href, download: 'keybindings.json' }, false, near);
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
