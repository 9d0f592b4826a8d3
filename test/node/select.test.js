import { describe, expect, test } from 'vitest';
import { Catalog } from '../../engine/items/catalog.ts';
import { ListValue } from '../../engine/list/list-value.ts';
import { Selection } from '../../engine/list/selection.ts';
import { offerCreation, planCreation, selectCreation } from '../../engine/select/creation.ts';
import { Draft } from '../../engine/select/draft.ts';

function selectionOf(...ids) {
  const selection = new Selection(() => new Catalog());
  selection.replace(ids);
  return selection;
}

function single() {
  const selection = selectionOf();
  const errors = [];
  const listener = {
    confirmed: () => selection,
    changed() {},
    selected() {},
    failed: ({ message }) => errors.push(message),
  };
  return { value: new ListValue(selection, listener, 'single'), selection, errors };
}

describe('a value', () => {
  test('of several ids waits for the mode that the same script sets', async () => {
    const { value, selection, errors } = single();
    value.set(['a', 'b']);
    value.mode = 'multiple';
    await Promise.resolve();
    expect([selection.ids, errors]).toEqual([['a', 'b'], []]);
  });

  test('of several ids is reported if the mode stays single, and the old one stands', async () => {
    const { value, selection, errors } = single();
    value.set('c');
    value.set(['a', 'b']);
    await Promise.resolve();
    expect([selection.ids, errors]).toEqual([['c'], ['value must be one id, but is an array']]);
  });

  test('goes back to single once `multiple` has been overruled and `selection` is unset', () => {
    const { value } = single();
    value.setMultiple(true);
    value.mode = 'none';
    value.mode = undefined;
    expect(value.mode).toBe('single');
  });

  test('follows its default until it is set, and again after a reset', () => {
    const { value, selection } = single();
    const steps = [
      () => (value.defaultValue = 'a'),
      () => value.set('b'),
      () => (value.defaultValue = 'c'),
      () => value.reset(),
    ];
    expect(steps.map((step) => (step(), selection.first))).toEqual(['a', 'b', 'b', 'c']);
  });
});

function pickIn(rules) {
  const selection = selectionOf('a');
  const draft = new Draft(selection, rules);
  draft.begin();
  selection.replace(['b']);
  return { draft, isFinal: draft.userSelected() };
}

describe('a draft', () => {
  test.each([
    { rules: {}, isApplied: false, outcome: [true, 'b', false, 'b'] },
    { rules: { multiple: true }, isApplied: false, outcome: [false, 'b', true, 'b'] },
    { rules: { confirm: true }, isApplied: false, outcome: [false, 'a', false, 'a'] },
    { rules: { confirm: true }, isApplied: true, outcome: [false, 'a', true, 'b'] },
  ])('under $rules, applied: $isApplied', ({ rules, isApplied, outcome }) => {
    const { draft, isFinal } = pickIn(rules);
    const whileOpen = draft.confirmed.first;
    expect([isFinal, whileOpen, draft.end(isApplied), draft.confirmed.first]).toEqual(outcome);
  });

  test('that begins again, as in a select that is moved, can still be cancelled', () => {
    const { draft } = pickIn({ confirm: true });
    draft.begin();
    draft.end(false);
    expect(draft.confirmed.ids).toEqual(['a']);
  });
});

const findNothing = () => undefined;

describe('creating an item', () => {
  test('is not offered for a query that is selected', () => {
    const offer = offerCreation(selectionOf('a'), (query) => `Add ${query}`);
    expect([offer('a'), offer('b')?.title]).toEqual([undefined, 'Add b']);
  });

  test('yields to the host, and to an item that has the id already', () => {
    const existing = { id: 'a', title: 'Apple' };
    expect([
      planCreation('a', undefined, findNothing),
      planCreation('a', () => null, findNothing),
      planCreation('a', undefined, () => existing),
      planCreation('a', undefined, () => ({ ...existing, disabled: true })),
    ]).toEqual([
      [{ item: 'a', id: 'a', created: true }],
      [],
      [{ item: existing, id: 'a', created: false }],
      [],
    ]);
    expect(() => planCreation('a', () => 7, findNothing)).toThrow('createItem(…)');
  });

  test('makes several items, each once, and names the one that is wrong', () => {
    const made = planCreation('a,b,a', (query) => query.split(','), findNothing);
    expect(made.map(({ id }) => id)).toEqual(['a', 'b']);
    expect(() => planCreation('a', () => ['a', 7], findNothing)).toThrow('createItem(…)[1]');
  });

  test.each([
    ['none', ['a']],
    ['single', ['b']],
    ['multiple', ['a', 'b']],
  ])('selects it as the mode %s does', (mode, ids) => {
    const selection = selectionOf('a');
    selectCreation({ item: 'b', id: 'b' }, selection, mode);
    expect(selection.ids).toEqual(ids);
  });
});
