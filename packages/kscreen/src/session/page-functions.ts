import { demand } from '../errors/arguments';
import { misuse } from '../errors/call-site';
import { runtime } from './runtime';

/** What compilers and coverage tools inject into a function, and the page does not have. */
const INJECTED = /\bcov_\w+(?=\()|\b__name(?=\()/g;
const STAND_IN = '(value) => value ?? { s: [], f: [], b: new Proxy([], { get: () => [] }) }';

/** A function's source as an expression. A method's source is valid only inside an object. */
export function sourceOf(body: (...args: never[]) => unknown): string {
  const source = Function.prototype.toString.call(body);
  const isMethod = /^(async\s+)?(?!function\b|async\b)[\w$]+\s*\(/.test(source);
  return isMethod ? `Object.values({ ${source} })[0]` : source;
}

/** Keeps the source of code that runs in the page, for the commands that name it. */
export function definePageFunction(who: string, name: string, source: string): void {
  demand(typeof name === 'string' && name !== '', who, 'a name', name);
  const injected = [...new Set(source.match(INJECTED))];
  const expression = `((${injected.join()}) => (${source}))(${injected.map(() => STAND_IN).join()})`;
  const earlier = runtime.pageFunctions.get(name);
  if (earlier !== undefined && earlier !== expression) {
    throw misuse('INVALID_ARGUMENT', `${who}: "${name}" is already defined, with other code. Choose another name.`);
  }
  runtime.pageFunctions.set(name, expression);
}

/** The expression for `AgentRequest.functions`: a Map of the defined functions that the arguments name. */
export function pageFunctionsFor(args: unknown): string | undefined {
  if (runtime.pageFunctions.size === 0) return undefined;
  const entries = new Set<string>();
  JSON.stringify(args, (_key, value: { $match?: unknown; name: string } | null) => {
    const source = value?.$match === 'custom' && runtime.pageFunctions.get(value.name);
    if (source) entries.add(`[${JSON.stringify(value.name)}, ${source}]`);
    return value;
  });
  return entries.size > 0 ? `new Map([${[...entries].join()}])` : undefined;
}
