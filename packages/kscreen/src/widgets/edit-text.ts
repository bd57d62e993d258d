import { demand } from '../errors/arguments';
import { flag } from '../matchers/property';
import type { TextInput } from '../matchers/values';
import type { Needs } from '../protocol/commands';
import type { InputStep } from '../protocol/input';
import { quote } from '../protocol/text';
import type { CallOptions } from '../session/call';
import { callAndChain, type Chain } from '../views/chain';
import { paste } from '../views/paste';
import { action } from '../views/view';
import { assertion, getter, TRAITS, type Traits } from '../views/view-base';
import { firstGetter, isOptions, textAssertion } from './shared/assertions';
import { setValue } from './shared/effects';
import { KTextView } from './text-view';

export interface TypeOptions extends CallOptions {
  /** Keeps the text out of messages, logs and artefacts. Text typed into a password field always is. */
  readonly secret?: boolean;
}

export const EDITABLE: Needs = { enabled: true, editable: true, pointer: true, focus: true };
const SELECT_ALL: InputStep = { type: 'press', key: 'ControlOrMeta+a' };
const CLEAR: readonly InputStep[] = [SELECT_ALL, { type: 'press', key: 'Delete' }];
/** A date input's own format. As keys it would fill the month, day and year with nonsense. */
const YEAR_FIRST = /^\d{4}-/;

export const replacing = (text: string): readonly InputStep[] =>
  text === '' ? CLEAR : [SELECT_ALL, { type: 'insert', text }];

export function typing<View extends KEditText>(
  view: View,
  name: string,
  text: string,
  steps: readonly InputStep[],
  options: TypeOptions | undefined,
): Chain<View> {
  demand(typeof text === 'string', name, 'a string', typeof text);
  // The text is not shown until the field is known not to be a password's.
  return callAndChain(view, name, '…', options, async (call) => {
    if (options?.secret) call.core.secrets.add(text);
    const isWholeValue = steps[0] === SELECT_ALL || YEAR_FIRST.test(text);
    const target = await call.act(EDITABLE, ({ isPassword, isPicker }) => {
      if (isPassword) call.core.secrets.add(text);
      call.shownArguments = quote(text);
      return isPicker && isWholeValue ? [] : steps;
    });
    if (target.isPicker && isWholeValue) await setValue(call, call.query, text);
  });
}

/**
 * An input, a textarea or a contenteditable element. Its text is what it holds. The matcher may also find the
 * field's label, or a wrapper that holds one field.
 *
 * @example
 * email = new KEditText(withLabel('Email'));
 * await screen.email.typeText('ada@example.com').hasText('ada@example.com');
 */
export class KEditText extends KTextView {
  static override readonly [TRAITS]: Traits = { kind: 'KEditText', widget: 'field' };

  /** Types key by key: at the caret if the field has the focus, else at its end, or where a mask puts the caret. */
  typeText(text: string, options?: TypeOptions): Chain<this> {
    return typing(this, 'typeText', text, [{ type: 'type', text }], options);
  }

  /** Replaces all of its text in one go, with no key events. */
  replaceText(text: string, options?: TypeOptions): Chain<this> {
    return typing(this, 'replaceText', text, replacing(text), options);
  }

  /**
   * Puts the text on the clipboard and pastes it, where `typeText` would type. The page hears a `paste` event.
   *
   * @example
   * await screen.code.pasteText('4821');
   */
  pasteText(text: string, options?: TypeOptions): Chain<this> {
    return paste(this, text, EDITABLE, options);
  }

  clearText(options?: CallOptions): Chain<this> {
    return action(this, 'clearText', EDITABLE, () => CLEAR, options);
  }

  /** The placeholder. */
  hasHint(hint: TextInput, options?: CallOptions): Chain<this> {
    return textAssertion(this, 'hasHint', 'hint', hint, options);
  }

  /** What it holds, exactly: unlike `hasText`, with its white space as it is. */
  hasValue(value: TextInput, options?: CallOptions): Chain<this> {
    return textAssertion(this, 'hasValue', 'value', value, options);
  }

  /** It is invalid, by `aria-invalid`, an error message or the browser's own validation; if asked, with this message. */
  hasError(options?: CallOptions): Chain<this>;
  hasError(message: TextInput | undefined, options?: CallOptions): Chain<this>;
  hasError(first?: TextInput | CallOptions, options?: CallOptions): Chain<this> {
    if (first !== undefined && !isOptions(first)) return textAssertion(this, 'hasError', 'error', first, options);
    return assertion(this, 'hasError', flag('invalid'), first ?? options);
  }

  hasNoError(options?: CallOptions): Chain<this> {
    return assertion(this, 'hasNoError', flag('invalid', false), options);
  }

  getHint(options?: CallOptions): Promise<string> {
    return getter(this, 'getHint', 'hint', options);
  }

  getValue(options?: CallOptions): Promise<string> {
    return getter(this, 'getValue', 'value', options) as Promise<string>;
  }

  /** Its error message, or null. */
  getError(options?: CallOptions): Promise<string | null> {
    return firstGetter(this, 'getError', 'error', options);
  }
}
