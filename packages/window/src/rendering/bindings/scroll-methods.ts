import type { Box } from '../layout/box';
import type { Page } from '../page';

export type ScrollArguments = [first?: number | ScrollToOptions, top?: number];

const finite = (value: unknown): number => (Number.isFinite(Number(value)) ? Number(value) : 0);

/** `scrollTo`, or with `relative`, `scrollBy`. */
export function scroll(box: Box | undefined, page: Page, relative: boolean, ...[first, second]: ScrollArguments): void {
  if (!box) return;
  const options = typeof first === 'object' ? first : { left: first, top: second };
  const from = page.geometry.offsetOf(box);
  const along = (current: number, value: number | undefined): number =>
    value === undefined ? current : finite(value) + (relative ? current : 0);
  const to = { x: along(from.x, options?.left), y: along(from.y, options?.top) };
  page.scrolling.scrollTo(box, to, options?.behavior, relative);
}
