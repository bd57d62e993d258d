import { testValue } from '../agent/matching/values';
import { demand } from '../errors/arguments';
import { type TextInput, toTextMatcher } from '../matchers/values';
import { describeValue } from '../protocol/describe';
import { quote } from '../protocol/text';
import type { Call, CallOptions } from '../session/call';
import { type CoreSource, deviceCall, deviceSetting, partOf } from './device-call';

/** The plain text on the clipboard. It is empty when a session opens. */
export interface DeviceClipboard {
  /**
   * Asserts on the text, with its white space as it is.
   *
   * @example
   * await device.clipboard.hasText('https://example.com/notes/7');
   */
  hasText(text: TextInput, options?: CallOptions): Promise<void>;
  /** @example const link = await device.clipboard.getText(); */
  getText(): Promise<string>;
  /**
   * Messages and logs never show the text, since it may be a password.
   *
   * @example
   * await device.clipboard.setText('4821');
   */
  setText(text: string): Promise<void>;
}

const read = (call: Call): Promise<string> => partOf(call.core.driver, 'clipboard').read();

export function createClipboard(coreFor: CoreSource): DeviceClipboard {
  return {
    hasText(input, options) {
      const expected = toTextMatcher(input, 'clipboard.hasText');
      const body = (call: Call): Promise<void> =>
        call.retry(async () => {
          const text = await read(call);
          if (testValue(expected, text)) return { ok: true, value: undefined };
          const summary = `The clipboard ${text === '' ? 'has no text' : `holds ${quote(text, 200)}`}.`;
          return { ok: false, failure: { code: 'ASSERTION_FAILED', summary } };
        });
      return deviceCall(coreFor, { name: 'clipboard.hasText', shown: describeValue(expected), options, body });
    },
    getText: () =>
      deviceCall(coreFor, {
        name: 'clipboard.getText',
        body: (call) => call.retry(async () => ({ ok: true, value: await read(call) })),
      }),
    setText(text) {
      demand(typeof text === 'string', 'clipboard.setText', 'a string', typeof text);
      return deviceSetting(coreFor, 'clipboard.setText', '…', ({ core }) =>
        partOf(core.driver, 'clipboard').write(text),
      );
    },
  };
}
