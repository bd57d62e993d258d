import { demand } from '../errors/arguments';
import type { Needs } from '../protocol/commands';
import type { InputStep } from '../protocol/input';
import { quote } from '../protocol/text';
import type { CallOptions } from '../session/call';
import { callAndChain, type Chain } from '../views/chain';
import { action } from '../views/view';
import { KTextView } from './text-view';

export interface TypeOptions extends CallOptions {
  /** Keeps the text out of messages, logs and artefacts. Text typed into a password field always is. */
  readonly secret?: boolean;
}

const EDITABLE: Needs = { enabled: true, editable: true, pointer: true, focus: true };
const SELECT_ALL: InputStep = { type: 'press', key: 'ControlOrMeta+a' };
const CLEAR: readonly InputStep[] = [SELECT_ALL, { type: 'press', key: 'Delete' }];

function typing<View extends KEditText>(
  view: View,
  name: string,
  text: string,
  steps: readonly InputStep[],
  options: TypeOptions | undefined,
): Chain<View> {
  demand(typeof text === 'string', name, 'a string', typeof text);
  // The text is not shown until the field is known not to be a password's.
  return callAndChain(view, name, '…', options, (call) => {
    if (options?.secret) call.core.secrets.add(text);
    return call.act(EDITABLE, ({ isPassword }) => {
      if (isPassword) call.core.secrets.add(text);
      call.shownArguments = quote(text);
      return steps;
    });
  });
}

/**
 * An input, a textarea or a contenteditable element. Its text is what it holds.
 *
 * @example
 * email = new KEditText(withLabel('Email'));
 * await screen.email.typeText('ada@example.com').hasText('ada@example.com');
 */
export class KEditText extends KTextView {
  /** Types key by key: at the caret if the field has the focus, else at its end. */
  typeText(text: string, options?: TypeOptions): Chain<this> {
    return typing(this, 'typeText', text, [{ type: 'type', text }], options);
  }

  /** Replaces all of its text in one go, as a paste would. */
  replaceText(text: string, options?: TypeOptions): Chain<this> {
    return typing(this, 'replaceText', text, text === '' ? CLEAR : [SELECT_ALL, { type: 'insert', text }], options);
  }

  clearText(options?: CallOptions): Chain<this> {
    return action(this, 'clearText', EDITABLE, () => CLEAR, options);
  }
}
