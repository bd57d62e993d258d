import type { Doubt } from '../matching/answer';
import { Miss } from '../miss';

/** The miss for a question that a matcher could not answer. `question` follows "whether": `row 2 has id "a"`. */
export function cannotSay(question: string, { why, hint }: Doubt): Miss {
  return new Miss('ASSERTION_FAILED', `It cannot be told whether ${question}: ${why()}.`, () => ({ hint }));
}
