import type { Platform } from '../engine/keymap/labels.ts';

export function detectPlatform(): Platform {
  if (/mac|iphone|ipad/i.test(navigator.userAgent)) return 'mac';
  return /windows/i.test(navigator.userAgent) ? 'windows' : 'linux';
}

/** Whether Command is held on a Mac, or Control elsewhere. */
export function holdsMod(event: KeyboardEvent | MouseEvent): boolean {
  return detectPlatform() === 'mac' ? event.metaKey : event.ctrlKey;
}
