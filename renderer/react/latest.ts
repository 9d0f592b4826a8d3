import { type RefObject, useEffect, useInsertionEffect, useLayoutEffect, useRef } from 'react';

/**
 * React 18 warns of a layout effect on a server, where neither kind runs. Remove this once React 18
 * is no longer supported.
 */
export const useCommit: typeof useEffect = 'document' in globalThis ? useLayoutEffect : useEffect;

/** The value of the last render that was committed. */
export function useLatest<T>(value: T): RefObject<T> {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
