import { readFileSync } from 'node:fs';

export const readReleased = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');

/** Every public name that has been released. Names may be added to the file, and never removed. */
export const released = JSON.parse(readReleased('surface.json'), (key, value) =>
  typeof value === 'string' && key !== 'class' ? value.split(' ').filter(Boolean) : value,
);

/** The released names that are not among those found. */
export const lost = (names, found) => names.filter((name) => !found.includes(name));
