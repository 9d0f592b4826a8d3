import { expect, test } from 'vitest';
import { readItems } from '../../demo/list/read-file.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from('Café\nZürich\n')],
  ['a byte-order mark, CRLF and blank lines', Buffer.from('\ufeffCafé\r\n\r\n  Zürich \r\n')],
  ['CR alone', Buffer.from('Café\rZürich')],
  ['UTF-16', utf16('\ufeffCafé\r\nZürich')],
  ['big-endian UTF-16 with no mark', utf16('Café\nZürich').swap16()],
])('reads text with %s', (_, bytes) => {
  expect(readItems('a.txt', bytes)).toEqual({ entries: ['Café', 'Zürich'] });
});

test('a stray byte in UTF-8 spoils its own line alone', () => {
  const bytes = Buffer.concat([Buffer.from('Café\nTh'), Buffer.of(0xe9)]);
  expect(readItems('a.txt', bytes)).toEqual({
    entries: ['Café', 'Th\ufffd'],
    warning: expect.stringContaining('Line 2'),
  });
});

test('says so when it has to guess a code page', () => {
  expect(readItems('a.txt', Buffer.from('Café', 'latin1'))).toEqual({
    entries: ['Café'],
    warning: expect.stringContaining('Windows-1252'),
  });
});

test.each(['["a", {"title": "b"}]', '\ufeff{"items": ["a", {"title": "b"}]}'])(
  'reads %s',
  (json) => {
    expect(readItems('A.JSON', Buffer.from(json)).entries).toEqual(['a', { title: 'b' }]);
  },
);

test.each([
  ['a.json', '["a",', 'not valid JSON'],
  ['a.json', '{"a": 1}', 'must be an array'],
  ['a.txt', '\n\n', 'no items'],
  ['a.txt', 'Open\nSave\0\nClose', 'not a text file'],
  ['a.png', '\x89PNG\0\0\0\0\0', 'not a text file'],
])('refuses %s holding %j', (name, content, message) => {
  expect(() => readItems(name, Buffer.from(content))).toThrow(message);
});
