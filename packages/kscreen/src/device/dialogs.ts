import { testValue } from '../agent/matching/values';
import { demand } from '../errors/arguments';
import { type TextInput, toTextMatcher } from '../matchers/values';
import { describeValue } from '../protocol/describe';
import type { DialogAnswer } from '../protocol/dialogs';
import { normalizeText, quote } from '../protocol/text';
import type { Call, CallOptions } from '../session/call';
import { type CoreSource, deviceCall, deviceSetting, listed, partOf } from './device-call';

/** The page's `alert`, `confirm` and `prompt`. Each answer serves one dialog, and a dialog with none is dismissed. */
export interface DeviceDialogs {
  /**
   * Presses OK in the next dialog. A prompt gets the text, or else keeps the one that it offers.
   *
   * @example
   * await device.dialogs.accept();
   * await screen.remove.click();
   */
  accept(text?: string): Promise<void>;
  /**
   * Presses Cancel in the next dialog.
   *
   * @example
   * await device.dialogs.dismiss();
   */
  dismiss(): Promise<void>;
  /**
   * Asserts that the page has shown a dialog with this message.
   *
   * @example
   * await device.dialogs.wasShown('Remove this note?');
   */
  wasShown(text: TextInput, options?: CallOptions): Promise<void>;
}

const MAX_LISTED = 6;

function wasShown(coreFor: CoreSource, input: TextInput, options?: CallOptions): Promise<void> {
  const expected = toTextMatcher(input, 'dialogs.wasShown');
  const body = (call: Call): Promise<void> =>
    call.retry(async () => {
      const { driver } = call.core;
      await driver.pause(0);
      const { shown } = partOf(driver, 'dialogs');
      if (shown.some(({ message }) => testValue(expected, normalizeText(message), { prepare: normalizeText })))
        return { ok: true, value: undefined };
      const latestFirst = shown.map(({ kind, message }) => `${kind}(${quote(message, 200)})`).reverse();
      const summary =
        shown.length === 0
          ? 'The page has shown no alert, confirm or prompt.'
          : `No dialog had that message. The page showed, latest first:${listed(latestFirst, MAX_LISTED)}`;
      return { ok: false, failure: { code: 'ASSERTION_FAILED', summary } };
    });
  return deviceCall(coreFor, { name: 'dialogs.wasShown', shown: describeValue(expected), options, body });
}

export function createDialogs(coreFor: CoreSource): DeviceDialogs {
  const answerNext = (name: string, answer: DialogAnswer): Promise<void> =>
    // A prompt may ask for a password, so its answer is never shown.
    deviceSetting(coreFor, `dialogs.${name}`, answer.text === undefined ? '' : '…', ({ core }) =>
      partOf(core.driver, 'dialogs').answerNext(answer),
    );
  return {
    accept(text) {
      demand(text === undefined || typeof text === 'string', 'dialogs.accept', "a prompt's text, or nothing", text);
      return answerNext('accept', { accepts: true, text });
    },
    dismiss: () => answerNext('dismiss', { accepts: false }),
    wasShown: (text, options) => wasShown(coreFor, text, options),
  };
}
