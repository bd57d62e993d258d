import { quote } from '../protocol/text';
import type { SessionCore } from './core';

const MAX_MENTIONED = 3;

/** Lines for any failure: a native dialog that was dismissed unseen is often why the page is not as expected. */
export function unansweredNote({ driver, secrets }: SessionCore): string[] {
  const unanswered = driver.device?.dialogs?.shown.filter(({ isUnanswered }) => isUnanswered) ?? [];
  const lines = unanswered.map(({ kind, message }) => {
    const advice = kind === 'alert' ? '' : ' To accept it, first call device.dialogs.accept().';
    return `Earlier, ${kind}(${quote(secrets.redact(message))}) had no answer and was dismissed.${advice}`;
  });
  return [...new Set(lines)].slice(-MAX_MENTIONED);
}
