import type { Item, MyriadPalette, SourceRequest } from 'myriad-menu';
import type { Workspace } from './workspace.ts';

async function searchSymbols({ query, signal }: SourceRequest): Promise<Item[]> {
  const response = await fetch(`/api/symbols?${new URLSearchParams({ q: query })}`, { signal });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.json();
}

/** Makes the palette go to files, lines and symbols, and run actions. */
export function provideModes(palette: MyriadPalette, workspace: Workspace): void {
  palette.modes = [
    {
      prefix: '',
      label: 'Files',
      items: workspace.items,
      placeholder: 'Go to a file. Type > for actions, : for a line, @ or # for symbols',
    },
    { prefix: '>', label: 'Actions' },
    {
      prefix: ':',
      label: 'Line',
      source: ({ query }) => [workspace.lineItem(query)],
      fetchDelay: 0,
    },
    { prefix: '@', label: 'Symbols', items: () => workspace.symbols() },
    { prefix: '#', label: 'All symbols', source: searchSymbols },
  ];
  palette.addEventListener('itemActivated', ({ detail: { id, prefix, location, modifiers } }) => {
    if (prefix === ':' || prefix === '@') {
      workspace.goToLine(Number(id));
    } else if (prefix === '#') {
      const [path, line] = id.split(':');
      workspace.open(path);
      workspace.goToLine(Number(line));
    } else if (prefix === '' && (modifiers.ctrl || modifiers.meta)) {
      workspace.openToSide(id);
    } else if (prefix === '') {
      workspace.open(id);
      if (location) workspace.goToLine(location.line);
    }
  });
  palette.addEventListener('itemButtonActivated', ({ detail: { id } }) => {
    palette.hide();
    workspace.openToSide(id);
  });
}
