import { partOf } from '../device/device-call';
import { demand } from '../errors/arguments';
import type { Needs } from '../protocol/commands';
import { quote } from '../protocol/text';
import { frameOf } from '../session/aftermath';
import type { CallOptions } from '../session/call';
import { callAndChain, type Chain } from './chain';
import { transferring } from './transfer';
import type { ViewBase } from './view-base';

/** Puts the text on the clipboard, and presses the keys that paste it. */
export function paste<View extends ViewBase>(
  view: View,
  text: string,
  needs: Needs,
  options: (CallOptions & { readonly secret?: boolean }) | undefined,
): Chain<View> {
  demand(typeof text === 'string', 'pasteText', 'a string', typeof text);
  demand(text !== '', 'pasteText', 'some text', text);
  // The text is not shown until the field is known not to be a password's.
  return callAndChain(view, 'pasteText', '…', options, (call) =>
    transferring(call, async () => {
      const { core } = call;
      const query = frameOf(call.query);
      if (options?.secret) core.secrets.add(text);
      await call.ask('prepare', { query: call.query, needs });
      await call.retry(async () => {
        await partOf(core.driver, 'clipboard').write(text);
        return call.send('watchPaste', { query });
      });
      await call.act(needs, ({ isPassword }) => {
        if (isPassword) core.secrets.add(text);
        call.shownArguments = quote(text);
        return [{ type: 'press', key: 'ControlOrMeta+v' }];
      });
      await call.ask('checkPaste', { query });
    }),
  );
}
