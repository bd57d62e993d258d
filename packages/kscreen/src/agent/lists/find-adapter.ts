import { ADAPTER_PROTOCOL, type AdapterProtocol } from '../../protocol/adapter';
import type { CustomReference } from '../../protocol/matcher';
import { customCode, customCodeMiss } from '../context';
import { Miss } from '../miss';
import type { Adapter } from './adapter-rows';
import type { ListAtHand } from './list-view';

const OPERATIONS = ['getData', 'getPosition', 'reveal', 'isRevealed'] as const;

/** Reports what a protocol throws, or a wrong kind of answer, as the fault of its author. */
function guarded(protocol: AdapterProtocol, owner: string): AdapterProtocol {
  const call = (name: keyof AdapterProtocol, ...args: unknown[]): unknown => {
    try {
      return Reflect.apply(protocol[name] as (...args: unknown[]) => unknown, protocol, args);
    } catch (error) {
      throw customCodeMiss(
        { $match: 'custom', name: `${name} of ${owner}`, args: [] } satisfies CustomReference,
        error,
      );
    }
  };
  const missing = OPERATIONS.filter((name) => typeof protocol[name] !== 'function');
  if (missing.length > 0)
    throw new Miss('CUSTOM_CODE_FAILED', `${missing.join(' and ')} of ${owner} must be a function.`);
  return {
    getData(list) {
      const data = call('getData', list) as ArrayLike<unknown> | undefined;
      if (Number.isSafeInteger(data?.length)) return data as ArrayLike<unknown>;
      throw new Miss('CUSTOM_CODE_FAILED', `getData of ${owner} must return an array at once.`);
    },
    getPosition: (list, element) => call('getPosition', list, element) as number | undefined,
    reveal: (list, position) => void call('reveal', list, position),
    isRevealed: (list, position) => call('isRevealed', list, position) === true,
    getHolder: protocol.getHolder && ((list, row) => call('getHolder', list, row) as object | undefined),
  };
}

/** The same protocol, with positions that count from the end. Only the length of its data is of use. */
function fromEnd(protocol: AdapterProtocol): AdapterProtocol {
  const turn = (list: Element, position: number): number => protocol.getData(list).length - 1 - position;
  return {
    ...protocol,
    getPosition(list, element) {
      const position = protocol.getPosition(list, element);
      return typeof position === 'number' && position >= 0 ? turn(list, position) : undefined;
    },
    reveal: (list, position) => protocol.reveal(list, turn(list, position)),
    isRevealed: (list, position) => protocol.isRevealed(list, turn(list, position)),
  };
}

/** The protocol that the test gave, or else that of the first of `candidates` to offer one. */
export function findAdapter(
  { list, spec, context, isFromEnd }: ListAtHand,
  candidates: Element[],
): Adapter | undefined {
  const element = spec.protocol ? list : candidates.find((candidate) => ADAPTER_PROTOCOL in candidate);
  if (!element) return undefined;
  const protocol: unknown = spec.protocol ? customCode(context, spec.protocol) : Reflect.get(element, ADAPTER_PROTOCOL);
  const checked = guarded(protocol as AdapterProtocol, 'the adapter protocol');
  return { element, protocol: isFromEnd ? fromEnd(checked) : checked };
}
