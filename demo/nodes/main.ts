import { StageView } from 'myriad-menu/pixi';
import { Application, Container } from 'pixi.js';
import { create, find, show } from '../page.ts';
import { Camera } from './camera.ts';
import { Graph } from './graph.ts';
import { nodeTypes } from './node-types.ts';

const TURN = 15;

const board = find('#board', HTMLElement);
const app = new Application();
await app.init({
  resizeTo: board,
  resolution: devicePixelRatio,
  autoDensity: true,
  antialias: true,
  backgroundAlpha: 0,
});
const { renderer, canvas } = app;
board.append(Object.assign(canvas, { tabIndex: 0, role: 'application', ariaLabel: 'Node graph' }));

const world = app.stage.addChild(new Container());
const camera = new Camera(app, world);
const graph = new Graph();

function add(title: string): void {
  graph.add(title);
  show('status', `Added ${title}`);
}

const list = create('myriad-list', { label: 'Node types', searchable: true, items: nodeTypes() });
list.addEventListener('itemActivated', ({ detail }) => add(detail.id.split(',')[0]));

const menu = create('myriad-menu', { label: 'Graph', contextFor: board });
menu.items = [
  { title: 'Duplicate Node', onSelect: () => graph.current && add(graph.current.label) },
  {
    title: 'Node Color',
    children: ['SteelBlue', 'SeaGreen', 'Sienna', 'RebeccaPurple'].map((title) => ({
      title,
      onSelect: () => graph.paint(title),
    })),
  },
  { title: 'Delete Node', danger: true, onSelect: () => graph.remove() },
  { type: 'divider' },
  {
    title: 'View',
    children: [
      { title: 'Zoom In', keepOpen: true, onSelect: () => camera.change(1.25, 0) },
      { title: 'Zoom Out', keepOpen: true, onSelect: () => camera.change(0.8, 0) },
      { title: 'Rotate Left', shortcut: 'q', onSelect: () => camera.change(1, -TURN) },
      { title: 'Rotate Right', shortcut: 'e', onSelect: () => camera.change(1, TURN) },
      { title: 'Reset', onSelect: () => camera.reset() },
      { title: 'Fullscreen', onSelect: () => void board.requestFullscreen() },
    ],
  },
];

const listView = new StageView(list, { renderer, width: 340, height: 400 });
listView.position.set(32, 32);
world.addChild(graph.container, listView, new StageView(menu, { renderer }));
for (const title of ['Sample Noise Color', 'Blur Noise Color']) graph.add(title);

addEventListener('keydown', ({ key }) => {
  if (key === 'q' || key === 'e') camera.change(1, key === 'q' ? -TURN : TURN);
});
