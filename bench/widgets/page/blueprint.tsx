// oxlint-disable-next-line import/no-unassigned-import
import '@blueprintjs/core/lib/css/blueprint.css';
import { Button, MenuItem } from '@blueprintjs/core';
import { type ItemRenderer, Select } from '@blueprintjs/select';
import { countOptions, mountReact } from './react-widget.ts';
import type { Mount } from './widget.ts';

/** This follows Blueprint's manual: a substring test, and a menu item for each match. */
function matches(query: string, text: string): boolean {
  return text.toLowerCase().includes(query.toLowerCase());
}

const renderItem: ItemRenderer<string> = (
  text,
  { handleClick, handleFocus, index, modifiers, ref },
) =>
  modifiers.matchesPredicate ? (
    <MenuItem
      key={`${text} ${index}`}
      ref={ref}
      text={text}
      roleStructure="listoption"
      active={modifiers.active}
      onClick={handleClick}
      onFocus={handleFocus}
    />
  ) : null;

export const mount: Mount = (root, texts) =>
  mountReact(
    root,
    <Select<string>
      items={texts}
      itemPredicate={matches}
      itemRenderer={renderItem}
      onItemSelect={() => {}}
      menuProps={{ className: 'scroller' }}
      popoverProps={{ isOpen: true, minimal: true, matchTargetWidth: true, transitionDuration: 0 }}
    >
      <Button text="Items" fill />
    </Select>,
    countOptions,
  );
