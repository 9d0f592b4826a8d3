import { timeDispatch } from './dispatch.ts';
import { timeKeymapEditor } from './keymap-editor.ts';
import { timeMenu, watchClosedMenus } from './menu.ts';
import { timePalette } from './palette.ts';

const titles: string[] = await (await fetch('/rows.json')).json();

const popups = {
  dispatch: () => timeDispatch(titles),
  keymapEditor: () => timeKeymapEditor(titles),
  menu: (count: number) => timeMenu(titles.slice(0, count)),
  closedMenus: () => watchClosedMenus(titles.slice(0, 20)),
  palette: (count: number) => timePalette(titles.slice(0, count)),
};

declare global {
  interface Window {
    popups: typeof popups;
  }
}

window.popups = popups;
