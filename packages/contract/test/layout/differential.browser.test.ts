// Generated pages, headless against Chromium. KSCREEN_LAYOUT_PAGES sets how many, and prints the agreement.
import { scale } from '../../../tooling/scale';
import { generatePage, toHtml } from './generate';
import { inHeadless, openOracle } from './hosts';
import { probe } from './probe';

const setting = process.env.KSCREEN_LAYOUT_PAGES;
const PAGES = Number(setting ?? scale(10, 100));
const FIRST_SEED = Number(process.env.KSCREEN_LAYOUT_SEED ?? 100_000);
const VERDICTS = ['isVisible', 'isDisplayed', 'can be clicked'];

class Tally extends Map<string, { agreed: number; total: number }> {
  count(name: string, agrees: boolean) {
    const { agreed, total } = this.get(name) ?? { agreed: 0, total: 0 };
    this.set(name, { agreed: agreed + Number(agrees), total: total + 1 });
  }

  share(name: string) {
    const { agreed, total } = this.get(name)!;
    return agreed / total;
  }
}

test(
  `headless agrees with Chromium on ${PAGES} generated pages`,
  async () => {
    if (!(PAGES >= 2)) throw new Error(`KSCREEN_LAYOUT_PAGES must be a number from 2 up, not "${setting}".`);
    const tally = new Tally();
    const oracle = await openOracle();
    try {
      for (let seed = FIRST_SEED; seed < FIRST_SEED + PAGES; seed++) {
        const page = generatePage(seed);
        const [actual, expected] = [await inHeadless(toHtml(page), probe), await oracle.probe(toHtml(page))];
        expect(actual).toHaveLength(expected.length);
        expected.forEach(({ box, verdicts }, index) => {
          const isClose = box.every((value, at) => Math.abs(value - actual[index]!.box[at]!) <= 1);
          tally.count(page.hasText ? 'boxes on pages with text' : 'boxes on pages without text', isClose);
          verdicts.forEach((verdict, at) => {
            const agrees = verdict === actual[index]!.verdicts[at];
            tally.count('all verdicts', agrees);
            tally.count(VERDICTS[at]!, agrees);
            tally.count(verdict ? 'verdicts that pass in Chromium' : 'verdicts that fail in Chromium', agrees);
          });
        });
      }
    } finally {
      await oracle.close();
    }
    const lines = [...tally].map(
      ([name, { total }]) => `${name}: ${(100 * tally.share(name)).toFixed(2)}% of ${total}`,
    );
    if (setting) process.stdout.write(`${lines.sort().join('\n')}\n`);

    expect(tally.share('all verdicts')).toBeGreaterThanOrEqual(0.99);
    // A pass where Chromium fails is the worse fault, and the total must not hide it.
    expect(tally.share('verdicts that fail in Chromium')).toBeGreaterThanOrEqual(0.98);
    expect(tally.share('boxes on pages without text')).toBeGreaterThanOrEqual(0.85);
  },
  60_000 + PAGES * 2000,
);
