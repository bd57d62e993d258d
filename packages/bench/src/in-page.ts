// The peers' code, which runs in the page. Each function is sent as source, so it uses nothing from around it.

/** Marks the list's scroller, for the other functions, and records each offset that it is scrolled to. */
export function watchScroller(): void {
  const all = [...document.querySelectorAll<HTMLElement>('#list *')];
  const scroller = all.find((element) => /auto|scroll/.test(getComputedStyle(element).overflowY)) as HTMLElement;
  const offsets: number[] = [];
  scroller.addEventListener('scroll', () => offsets.at(-1) !== scroller.scrollTop && offsets.push(scroller.scrollTop));
  Object.assign(window, { bench: { scroller, offsets } });
}

declare const bench: { scroller: HTMLElement; offsets: number[] };

export const readOffsets = (): number[] => bench.offsets;

/** What people write today: scroll a page, wait a frame, look. It runs in the page, which is the peer's best case. */
export async function pageByPage(title: string): Promise<string | undefined> {
  const { scroller } = bench;
  for (let stalls = 0; stalls < 60;) {
    const found = [...scroller.querySelectorAll('[data-testid=title]')].find((one) => one.textContent === title);
    if (found) return found.textContent;
    const before = scroller.scrollTop;
    scroller.scrollTop += scroller.clientHeight;
    stalls = scroller.scrollTop === before ? stalls + 1 : 0;
    await new Promise(requestAnimationFrame);
  }
  return undefined;
}

/** The floor: only makes the list draw each of these windows, and reads no row but to see that it has. */
export async function drawWindows(offsets: number[]): Promise<void> {
  const { scroller } = bench;
  const { port1, port2 } = new MessageChannel();
  const task = (): Promise<unknown> => new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));
  for (const offset of offsets) {
    const before = scroller.textContent;
    const isFar = Math.abs(offset - scroller.scrollTop) > scroller.clientHeight / 2;
    scroller.scrollTop = offset;
    scroller.dispatchEvent(new Event('scroll'));
    for (let turns = 0; isFar && turns < 1000 && scroller.textContent === before; turns++) await task();
  }
  port1.close();
}
