import { quote } from '../protocol/text';
import type { Options } from './command';
import { InputError } from './input-error';

/** The value of an option that takes a whole number. */
export function wholeNumber(options: Options, name: 'rows' | 'timeout', least: number): number | undefined {
  const text = options[name];
  if (text === undefined) return undefined;
  if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
  throw new InputError(`--${name} needs a whole number from ${least}, but got ${quote(text)}.`);
}
