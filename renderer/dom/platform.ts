import type { Platform } from '../../engine/keymap/stroke.ts';

export function detectPlatform(): Platform {
  const agent = globalThis.navigator?.userAgent ?? '';
  if (/mac|iphone|ipad/i.test(agent)) return 'mac';
  return /windows/i.test(agent) ? 'windows' : 'linux';
}

/** Whether Command is held on a Mac, or Control elsewhere. */
export function holdsMod(event: KeyboardEvent | MouseEvent): boolean {
  return detectPlatform() === 'mac' ? event.metaKey : event.ctrlKey;
}
