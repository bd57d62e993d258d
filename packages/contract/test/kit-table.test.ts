import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import * as kscreen from 'kscreen';
import { KITS, TABLE } from '../suites/kits/table';

test('the manual lists what the kit suite tries', () => {
  const manual = readFileSync(path.join(__dirname, '../../../docs/widgets.md'), 'utf8');
  const section = manual.split('\n## ').find((text) => text.startsWith('UI kits'))!;
  const [head, , ...rows] = section.match(/^\|.*\|$/gm)!.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  expect([head, ...rows]).toEqual([['Widget', ...KITS], ...Object.values(TABLE)]);
});

test('the kit suite has a file for each kit, and a row for each widget', () => {
  const files = readdirSync(path.join(__dirname, '../suites/kits')).filter((file) => file.endsWith('.full.test.ts'));
  expect(files).toHaveLength(KITS.length);
  const widgets = Object.entries(kscreen).filter(
    ([, value]) => (value as { prototype?: unknown })?.prototype instanceof kscreen.KView,
  );
  const tried = new Set(Object.values(TABLE).map(([widget]) => /\w+/.exec(widget)![0]));
  const untried = widgets.map(([name]) => name).filter((name) => !tried.has(name));
  expect(untried.sort()).toEqual(['KAbsListView', 'KRecyclerItem', 'KRecyclerView', 'KTextView']);
});
