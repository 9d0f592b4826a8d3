import type { MyriadList } from 'myriad-menu';

export function setUp(list: MyriadList): void {
  list.items = Array.from({ length: 100_000 }, (_, at) => `Row ${at + 1}`);
}
