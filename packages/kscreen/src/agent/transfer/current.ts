// A drag, a paste and a choice of files each take several commands, and the page is followed in between.
import type { Context } from '../context';

interface Transfer {
  stop(): void;
}

const makeSlot = (): { transfer?: Transfer } => ({});

/** Stops following the last transfer, and follows this one if there is one. */
export function follow(context: Context, transfer?: Transfer): void {
  const slot = context.keep(makeSlot);
  slot.transfer?.stop();
  slot.transfer = transfer;
}

/** Undefined in a document that has come since the transfer began. */
export function followed<Kind extends Transfer>(
  context: Context,
  kind: abstract new (...args: never[]) => Kind,
): Kind | undefined {
  const { transfer } = context.keep(makeSlot);
  return transfer instanceof kind ? transfer : undefined;
}
