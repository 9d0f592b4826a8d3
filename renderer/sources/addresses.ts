import { isRecord } from '../../engine/expect.ts';
import { isSvgText } from '../rows/icons.ts';
import { visitEntries } from './read-json.ts';

const ADDRESS_FIELDS = ['href', 'avatar', 'icon', 'trailingIcon'];

function resolve(address: string, base: string): string | undefined {
  try {
    return new URL(address, base).href;
  } catch {
    return undefined;
  }
}

/**
 * Makes the links and pictures of a reply mean on the page what they mean at the reply's own address.
 * One that means the same in both stays as it is written, and so does a bare fragment, which a router reads.
 */
export function rebaseAddresses(entries: unknown, replyAddress: string, pageBase: string): void {
  const rebase = (owner: Record<string, unknown>): void => {
    for (const field of ADDRESS_FIELDS) {
      const address = owner[field];
      if (
        typeof address !== 'string' ||
        /^(#|$|https?:\/\/|data:)/.test(address) ||
        isSvgText(address)
      ) {
        continue;
      }
      const meant = resolve(address, replyAddress);
      if (meant && meant !== resolve(address, pageBase)) owner[field] = meant;
    }
  };
  visitEntries(entries, (entry) => {
    rebase(entry);
    if (Array.isArray(entry.buttons)) {
      for (const button of entry.buttons.filter(isRecord)) rebase(button);
    }
  });
}
