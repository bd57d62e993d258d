import { openPage, testExcept, type Host } from './index';

/** Helpers for code that runs in the page. */
export interface Kit {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a probe knows what its own markup holds
  $(selector: string): any;
  /** Collects `type@id` for each event of these types that reaches the window, or passes it on the way down. */
  log(types: string): string[];
  /** The name of what a call throws. */
  thrown(call: () => unknown): string;
}

const KIT = `({
  $: (selector) => document.querySelector(selector),
  log(types) {
    const seen = [];
    for (const type of types.split(' ')) addEventListener(type, (event) => seen.push(type + '@' + (event.target.id ?? '')), true);
    return seen;
  },
  thrown(call) { try { call(); return 'nothing'; } catch (error) { return error.name; } },
})`;

/** Tests that code run on a page gives a value. Chromium is one of the hosts, so the value is a browser's. */
export function behaviour(
  name: string,
  html: string,
  probe: (kit: Kit) => unknown,
  expected: unknown,
  except: Partial<Record<Host, string>> = {},
): void {
  testExcept(except)(name, async () => {
    const page = await openPage(html);
    expect(await page.evaluate(`() => (${probe})(${KIT})` as never)).toEqual(expected);
  });
}
