import hljs from 'highlight.js/lib/core';
import javascript from 'highlight.js/lib/languages/javascript';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { create } from '../page.ts';

for (const [name, language] of Object.entries({ javascript, typescript, xml })) {
  hljs.registerLanguage(name, language);
}

/** Shows a file in colour, under its name and a button that copies it. */
export function listingOf(name: string, source: string): HTMLElement {
  const language = name.slice(name.lastIndexOf('.') + 1);
  const code = create('pre', { innerHTML: hljs.highlight(source, { language }).value });
  const copy = create('button', { type: 'button', textContent: 'Copy' });
  copy.addEventListener('click', () => {
    navigator.clipboard.writeText(source).then(
      () => (copy.textContent = 'Copied'),
      () => getSelection()?.selectAllChildren(code),
    );
  });
  copy.addEventListener('blur', () => (copy.textContent = 'Copy'));
  return create('figure', {}, create('figcaption', {}, name, copy), code);
}
