import type * as z from 'zod';
import { quote } from '../protocol/text';
import { type Field, fieldAt, fieldsOf, isGroup, type Manifest, MANIFEST_VERSION } from './format';
import { builtInFieldsOf } from './kinds';
import { MAX_DEPTH, TOO_DEEP } from './limits';
import { manifestSchema } from './schema';

type Path = (string | number)[];

/** The first thing that is wrong with a manifest. */
export interface Fault {
  readonly path: Path;
  readonly cause: string;
}

/** `screens[0].fields[2].kind`. */
export function formatPath(path: Path): string {
  const parts = path.map((key) => (typeof key === 'string' && /^[\w$]+$/.test(key) ? `.${key}` : `[${quote(key)}]`));
  return parts.join('').replace(/^\./, '');
}

export function describeFault({ path, cause }: Fault): string {
  return path.length > 0 ? `At ${formatPath(path)}: ${cause}` : cause;
}

/** It never goes past the limit, so a cycle ends it too. */
function isTooDeep(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isTooDeep(inner, levels - 1));
}

function faultOfIssue(issue: z.core.$ZodIssue, input: unknown): Fault {
  const path = issue.path as Path;
  if (issue.code === 'unrecognized_keys') {
    return { path: [...path, ...issue.keys.slice(0, 1)], cause: 'This key is unknown.' };
  }
  const found = path.reduce<unknown>((value, key) => Reflect.get(Object(value) as object, key), input);
  if (found === undefined) return { path, cause: 'This key is missing.' };
  const needs = issue.message
    .replace(/^Invalid( input:| option:| discriminator value\.) /, '')
    .replace(/, received .*/, '');
  return { path, cause: `${quote(found)} is not valid here: ${needs.replace(/^./, (first) => first.toLowerCase())}.` };
}

function* repeatedNames(entries: readonly { name: string }[], path: Path): Generator<Fault> {
  const seen = new Set<string>();
  for (const [index, { name }] of entries.entries()) {
    if (seen.has(name)) yield { path: [...path, index, 'name'], cause: `The name ${quote(name)} is used twice.` };
    seen.add(name);
  }
}

function leadsToView(earlier: ReadonlyMap<string, Field>, to: readonly string[]): boolean {
  const start = earlier.get(to[0] ?? '');
  if (!start) return false;
  const target = fieldAt([start], to);
  if (target) return !isGroup(target) && target.kind !== 'shortcut';
  const holder = fieldAt([start], to.slice(0, -1));
  return holder !== undefined && builtInFieldsOf(holder.kind).has(to.at(-1) ?? '');
}

/** What a schema cannot say. In a group, `outer` holds the earlier fields of the class that the group is in. */
function* faultsIn(fields: readonly Field[], path: Path, outer?: ReadonlyMap<string, Field>): Generator<Fault> {
  yield* repeatedNames(fields, path);
  const own = new Map<string, Field>();
  for (const [index, field] of fields.entries()) {
    const at = [...path, index];
    if (field.kind === 'shortcut' && !leadsToView(outer ?? own, field.to)) {
      yield { path: [...at, 'to'], cause: `${quote(field.to)} does not lead to a view through an earlier field.` };
    }
    const stray = field.kind === 'array' ? field.fields.findIndex(({ name }, place) => name !== String(place)) : -1;
    if (stray >= 0) {
      yield { path: [...at, 'fields', stray, 'name'], cause: `An array's entry is named by its index, "${stray}".` };
    }
    yield* faultsIn(fieldsOf(field), [...at, 'fields'], isGroup(field) ? (outer ?? own) : undefined);
    for (const [place, item] of (('items' in field && field.items) || []).entries()) {
      yield* faultsIn(item.fields, [...at, 'items', place, 'fields']);
    }
    own.set(field.name, field);
  }
}

function* faultsOf({ screens }: Manifest): Generator<Fault> {
  yield* repeatedNames(screens, ['screens']);
  for (const [index, { fields }] of screens.entries()) yield* faultsIn(fields, ['screens', index, 'fields']);
}

/** Gives the manifest with its keys in the schema's order, or its first fault. */
export function validate(input: unknown): { readonly manifest: Manifest } | Fault {
  if (isTooDeep(input, MAX_DEPTH)) return { path: [], cause: TOO_DEEP };
  const { version, screens } = Object(input) as Partial<Record<keyof Manifest, unknown>>;
  if (typeof version === 'number' && version > MANIFEST_VERSION) {
    const cause = `The manifest is of version ${version}, newer than version ${MANIFEST_VERSION}, which this kscreen reads.`;
    return { path: ['version'], cause: `${cause} Upgrade kscreen.` };
  }
  if (typeof version !== 'number' && screens === undefined) {
    return { path: [], cause: 'It is not a kscreen manifest, which is an object with "version" and "screens".' };
  }
  const result = manifestSchema.safeParse(input);
  if (!result.success) return faultOfIssue(result.error.issues[0] as z.core.$ZodIssue, input);
  const [fault] = faultsOf(result.data);
  return fault ?? { manifest: result.data };
}
