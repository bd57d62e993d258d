import { quote } from '../protocol/text';
import { misuse } from './call-site';

/** Throws unless `holds`: "childAt needs a whole number from 0, but got -1." */
export function demand(holds: boolean, who: string, needs: string, got: unknown): asserts holds {
  if (!holds) throw misuse('INVALID_ARGUMENT', `${who} needs ${needs}, but got ${quote(got)}.`);
}

export function demandIndex(who: string, index: number): void {
  demand(Number.isSafeInteger(index) && index >= 0, who, 'a whole number from 0', index);
}

export function demandTimeout(timeout: number | undefined): void {
  demand(
    timeout === undefined || (Number.isFinite(timeout) && timeout >= 0),
    'timeout',
    'milliseconds from 0',
    timeout,
  );
}
