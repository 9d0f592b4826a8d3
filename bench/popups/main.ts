import { timeDispatch } from './dispatch.ts';
import { timePalette } from './palette.ts';

const titles: string[] = await (await fetch('/texts.json')).json();

const popups = {
  dispatch: () => timeDispatch(titles),
  palette: (count: number) => timePalette(titles.slice(0, count)),
};

declare global {
  interface Window {
    popups: typeof popups;
  }
}

window.popups = popups;
