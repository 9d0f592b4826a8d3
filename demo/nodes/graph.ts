import { Container, Graphics, Text } from 'pixi.js';
import { letDrag } from './camera.ts';

const NODE = { width: 200, height: 44 };

/** A chain of nodes, each wired to the one that was added before it. */
export class Graph {
  readonly container = new Container();
  /** The node that the menu acts on. */
  current: Container | undefined;
  readonly #wires = this.container.addChild(new Graphics());
  readonly #nodes = this.container.addChild(new Container());

  add(title: string): void {
    const count = this.#nodes.children.length;
    const node = new Container({ label: title, eventMode: 'static', cursor: 'move' });
    const style = { fill: 'white', fontFamily: 'system-ui', fontSize: 13 };
    node.position.set(420 + 250 * (count % 2), 40 + 60 * (count % 8));
    node.addChild(
      new Graphics().roundRect(0, 0, NODE.width, NODE.height, 8).fill('white'),
      new Text({ text: title, style, x: 12, y: 14, resolution: 4 }),
    );
    node.on('pointerdown', () => (this.current = node));
    letDrag(node, node, () => this.#rewire());
    this.current = this.#nodes.addChild(node);
    this.paint('SteelBlue');
    this.#rewire();
  }

  paint(color: string): void {
    if (this.current) this.current.children[0].tint = color;
  }

  remove(): void {
    this.current?.destroy({ children: true });
    this.current = this.#nodes.children.at(-1);
    this.#rewire();
  }

  #rewire(): void {
    const nodes = this.#nodes.children;
    const wires = this.#wires.clear();
    for (const [at, to] of nodes.slice(1).entries()) {
      const [x, y] = [nodes[at].x + NODE.width, nodes[at].y + NODE.height / 2];
      const endY = to.y + NODE.height / 2;
      wires.moveTo(x, y).bezierCurveTo(x + 60, y, to.x - 60, endY, to.x, endY);
    }
    wires.stroke({ color: 'gray', width: 2 });
  }
}
