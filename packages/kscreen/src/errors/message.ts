import type { Explanation } from '../protocol/failure';
import { shorten } from '../protocol/text';

const MAX_LINES = 40;
const MAX_WIDTH = 400;

export interface MessageParts extends Explanation {
  /** The call: `NoteListScreen.add.click()`. */
  readonly title: string;
  readonly summary: string;
  readonly stepPath: readonly string[];
  /** How long the call waited, in milliseconds. */
  readonly waited?: number;
}

const linesOf = (...texts: (string | false | undefined)[]): string[] =>
  texts.flatMap((text) => (text ? text.split('\n') : []));

/** Lays out a failure in at most 40 lines. Only the details are ever cut. */
export function formatMessage(parts: MessageParts): string {
  const { title, summary, expected, actual, hint, stepPath, waited } = parts;
  const heading = linesOf(`${title} failed: ${summary}`).slice(0, 8);
  const comparison = linesOf(expected && `Expected: ${expected}`, actual && `Actual:   ${actual}`).slice(0, 8);
  const advice = linesOf(hint && `Hint: ${hint}`).slice(0, 6);
  const footer = linesOf(
    stepPath.length > 0 && `Step: ${stepPath.join(' > ').replace(/\s+/g, ' ')}`,
    waited !== undefined && `Waited: ${Math.round(waited)} ms`,
  );
  const others = [comparison, advice, footer];
  const room = MAX_LINES - heading.length - others.flat().length - others.length - 1;
  const all = linesOf(...(parts.details ?? []));
  const details = all.length > room ? [...all.slice(0, room - 1), `… and ${all.length - room + 1} more lines`] : all;
  return [heading, comparison, details, advice, footer]
    .filter((section) => section.length > 0)
    .map((section) => section.map((line) => shorten(line, MAX_WIDTH)).join('\n'))
    .join('\n\n');
}
