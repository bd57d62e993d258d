import type { SettlingCommands } from '../../protocol/commands';
import type { Handlers } from '../handlers';
import { pendingWork, toPending } from './pending';
import { waitWhile } from './wait';

export const settlingCommands: Handlers<SettlingCommands> = {
  async settle(_args, context) {
    const { host, deadline } = context;
    const isBusy = (): boolean =>
      pendingWork(context, ['action']).some(
        (work) => !work.series.isLoop && [toPending(work, context, false)].flat().length > 0,
      );
    await waitWhile(
      host,
      () => undefined,
      () => host.now() < deadline && isBusy(),
    );
    return null;
  },
};
