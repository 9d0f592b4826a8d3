import { Command } from 'cmdk';
import { countOptions, mountReact } from './react-widget.ts';
import type { Mount } from './widget.ts';

export const mount: Mount = (root, texts) =>
  mountReact(
    root,
    <Command label="Items">
      <Command.Input autoFocus />
      <Command.List className="scroller">
        {texts.map((text, at) => (
          <Command.Item key={at} value={text} className="line">
            {text}
          </Command.Item>
        ))}
      </Command.List>
    </Command>,
    countOptions,
  );
