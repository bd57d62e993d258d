import { DIALOG_KINDS, type DialogAnswer, type ShownDialog } from '../../protocol/dialogs';
import type { PageWindow } from '../host';
import type { TestLink } from './link';
import { intercept, type Undo, undoAll } from './replace';

function resultOf(kind: ShownDialog['kind'], { accepts, text }: DialogAnswer, offered: unknown = ''): unknown {
  if (kind === 'prompt') return accepts ? (text ?? String(offered)) : null;
  return kind === 'confirm' ? accepts : undefined;
}

/** Reports each native dialog. One that the test has no answer for goes on to the window's own function, or its mock. */
export function watchDialogs(window: PageWindow, link: TestLink): Undo {
  const watch = (kind: ShownDialog['kind']): Undo =>
    intercept(window, kind, (args, show) => {
      const [message = '', offered] = args;
      const answer = link.takeDialogAnswer?.();
      const result = answer ? resultOf(kind, answer, offered) : show(args);
      link.onDialog({ kind, message: String(message), isUnanswered: !answer && !result && result !== '' });
      return result;
    });
  return undoAll(DIALOG_KINDS.map(watch));
}
