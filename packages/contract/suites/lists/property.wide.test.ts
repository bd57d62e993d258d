// Random lists whose true content is known. An answer is right or an explicit error, and errors are rare.
import fc from 'fast-check';
import { CheckError } from 'kscreen';
import type { HomeMadeProps } from '../../fixtures/lists/home-made';
import { host, QUICK, scale } from '../../support';
import { openHomeMade, titlesOf } from './screens';

/** Set KSCREEN_LISTS to try more lists, and to have the error rate printed. */
const LISTS = Number(process.env.KSCREEN_LISTS ?? scale(5, 25));
const SEED = Number(process.env.KSCREEN_SEED ?? 4);
const MAX_ERROR_RATE = 0.02;

const lists = fc.record({
  count: fc.oneof(fc.integer({ min: 0, max: 8 }), fc.integer({ min: 9, max: 90 }), fc.integer({ min: 30, max: 90 })),
  /** How many different titles there are. */
  variety: fc.constantFrom(1, 2, 5, 1e6, 1e6),
  size: fc.oneof(
    fc.integer({ min: 22, max: 60 }),
    fc.array(fc.integer({ min: 22, max: 230 }), { minLength: 2, maxLength: 7 }),
  ),
  estimate: fc.constantFrom(undefined, undefined, 35, 90),
  overscan: fc.integer({ min: 0, max: 5 }),
  reuse: fc.constantFrom('keyed', 'pool', 'slot', 'rebuild'),
  spare: fc.constantFrom('remove', 'display', 'visibility', 'before'),
  placement: fc.constantFrom('transform', 'offset', 'padding', 'spacers'),
  delay: fc.constantFrom(undefined, undefined, 'frame', 15),
  direction: fc.constantFrom('down', 'down', 'right', 'left'),
  marks: fc.constantFrom(undefined, undefined, 'aria', 'aria-unknown', 'index'),
  opensAt: fc.constantFrom(0, 0, 0.5, 1),
  salt: fc.nat(1000),
});

test(
  `${LISTS} random lists are read right, or not at all`,
  async () => {
    const errors: string[] = [];
    let questions = 0;
    for (const { count, variety, opensAt, salt, ...drawing } of fc.sample(lists, {
      seed: SEED,
      numRuns: LISTS,
      unbiased: true,
    })) {
      const titles = Array.from(
        { length: count },
        (_, at) => `T${variety > count ? at : ((at * at + salt * at) % 1009) % variety}`,
      );
      const props = { ...drawing, titles, startAt: Math.floor(opensAt * Math.max(0, count - 1)) } as HomeMadeProps;
      const { page, list } = await openHomeMade(props, count === 0 ? { endWait: 0 } : {});
      const described = JSON.stringify({ count, variety, opensAt, salt, ...drawing });
      const position = salt % (count + 1);
      const title = titles[position] ?? 'absent';
      const matches = titles.flatMap((one, at) => (one === title ? at : []));
      const idOfRowAt = () => list.childAt(position).getAttribute('data-truth', QUICK);
      const checks: [string, () => Promise<unknown>, unknown][] = [
        ['readAll', () => titlesOf(list, QUICK), titles],
        ['getSize', () => list.getSize(QUICK), count],
        ['childAt', idOfRowAt, position < count ? `#${position}` : 'ROW_NOT_FOUND'],
        [
          'childWith',
          () => list.childWith({ title }).getAttribute('data-truth', QUICK),
          ['ROW_NOT_FOUND', `#${position}`][matches.length] ?? 'AMBIGUOUS_VIEW',
        ],
      ];
      // What one question teaches is used by the next, so their order varies too.
      for (const [call, ask, truth] of [...checks.slice(salt % 4), ...checks.slice(0, salt % 4)]) {
        questions++;
        const answer = await ask().catch((error) =>
          error instanceof CheckError && !error.code.startsWith('LIST_') ? error.code : error,
        );
        if (answer instanceof CheckError) errors.push(`${described} ${answer.message.split('\n')[0]}`);
        else expect({ described, call, answer }).toEqual({ described, call, answer: truth });
      }
      await page.close();
    }
    if (process.env.KSCREEN_LISTS)
      process.stderr.write([`${host}: ${errors.length} errors in ${questions} questions`, ...errors, ''].join('\n'));
    expect(errors.length / questions > MAX_ERROR_RATE ? errors : []).toEqual([]);
  },
  60_000 + LISTS * 10_000,
);
