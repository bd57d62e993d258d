import { hasReferences, type Longhand } from '../css/declarations';
import type { CompiledSheet } from '../css/sheet-compiler';
import { replaceCalls } from '../css/syntax';
import { type CustomProperties, customValue } from './style';

export type Registered = CompiledSheet['registered'];

/** Fills in `var()` and `env()`. The result is undefined when a reference has neither a value nor a fallback. */
export function substitute(value: string, lookUp: (name: string) => string | undefined): string | undefined {
  if (!hasReferences(value)) return value;
  let valid = true;
  const result = replaceCalls(value, /(?<![\w-])(?:var|env)\(/g, (inner, call) => {
    const comma = inner.indexOf(',');
    const name = (comma < 0 ? inner : inner.slice(0, comma)).trim();
    const found = call === 'var' ? lookUp(name) : name.startsWith('safe-area-') ? '0px' : undefined;
    const text = found ?? (comma < 0 ? undefined : substitute(inner.slice(comma + 1).trim(), lookUp));
    valid &&= text !== undefined;
    return text ?? '';
  });
  return valid ? result.trim() : undefined;
}

/** An element's custom properties: its parent's own object, when it changes none of them. */
export function computeCustom(
  declared: ReadonlyMap<string, Longhand>,
  outer: CustomProperties | undefined,
  registered: Registered,
): CustomProperties | undefined {
  const own = new Map<string, string | undefined>();
  const lookUp = (name: string): string | undefined => {
    if (own.has(name)) return own.get(name);
    const value = declared.get(name)?.value ?? 'unset';
    const registration = registered.get(name);
    if (value === 'inherit' || (value === 'unset' && registration?.inherits !== false)) {
      return customValue(outer, name) ?? registration?.initial;
    }
    // While it is being worked out, a property that refers to itself finds nothing.
    own.set(name, undefined);
    const result = value === 'initial' || value === 'unset' ? undefined : substitute(value, lookUp);
    own.set(name, result ?? registration?.initial);
    return own.get(name);
  };
  for (const name of declared.keys()) if (name.startsWith('--')) lookUp(name);
  for (const name of registered.keys()) own.set(name, lookUp(name));
  for (const [name, value] of own) if (value === customValue(outer, name)) own.delete(name);
  return own.size > 0 ? { own, outer } : outer;
}
