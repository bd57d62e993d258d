import fc from 'fast-check';
import { GridLayoutManager, LinearLayoutManager } from '../../src/recycler/layout-manager';
import { Lines } from '../../src/recycler/lines';

test('lines start where a plain sum of their largest items says, also after a measurement', () => {
  const size = fc.integer({ min: 1, max: 300 });
  const property = fc.property(
    fc.array(size, { minLength: 1, maxLength: 70, size: 'max' }),
    fc.integer({ min: 1, max: 4 }),
    fc.nat(),
    size,
    (items, spanCount, pick, measured) => {
      const lines = new Lines(new GridLayoutManager({ spanCount, itemSize: (at) => items[at] }), items.length);
      const sizes = Array.from({ length: Math.ceil(items.length / spanCount) }, (_, line) =>
        Math.max(...items.slice(line * spanCount, (line + 1) * spanCount)),
      );
      sizes[pick % sizes.length] = measured;
      lines.resize(pick % sizes.length, measured);

      let start = 0;
      sizes.forEach((length, line) => {
        expect([lines.startOf(line), lines.at(start), lines.at(start + length - 0.5)]).toEqual([start, line, line]);
        start += length;
      });
      expect(lines.total).toBe(start);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test.each([
  [() => new LinearLayoutManager({ itemSize: 0 }), 'itemSize must be a positive number of pixels, but is 0.'],
  [() => new LinearLayoutManager({ itemSize: { estimate: NaN } }), 'itemSize.estimate must be a positive number'],
  [() => new LinearLayoutManager({ orientation: 'up' as never }), "orientation must be 'vertical' or 'horizontal'"],
  [() => new GridLayoutManager({ spanCount: 1.5 }), 'spanCount must be a whole number of at least 1, but is 1.5.'],
  [() => new Lines(new LinearLayoutManager({ itemSize: () => -1 }), 1), 'The result of itemSize must be a positive'],
])('a bad layout is refused: %#', (make, message) => {
  expect(make).toThrow(message);
});
