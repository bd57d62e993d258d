// Reads ten times the rows, and looks at what that costs in time and memory.
import assert from 'node:assert/strict';
import { medians, memoryInUse, timed } from '../measure';
import { Entries, headless } from '../pages';
import { main, report } from '../report';

const kept = { ours: 0, peer: 0 };

const readAll = (count: number): Promise<number> =>
  headless('react-window', { count }, async (app) => {
    let rows: { title: string }[] = [];
    const before = await memoryInUse();
    const time = await timed(async () => (rows = await app.screen(Entries).list.readAll()));
    const withResult = await memoryInUse();
    assert.ok(rows.length === count && rows.every(({ title }, index) => title === `Entry ${index}`));
    rows.length = 0;
    Object.assign(kept, { ours: withResult - before, peer: withResult - (await memoryInUse()) });
    return time;
  });

main(async () => {
  const time = await medians(3, { peer: () => readAll(10_000), ours: () => readAll(100_000) });
  report({ work: '`readAll` of 100,000 rows, beside 10,000, headless', ...time, atMost: 12 });
  report({ work: 'The memory that it leaves in use, beside its result alone', ...kept, unit: 'MiB', atMost: 2 });
});
