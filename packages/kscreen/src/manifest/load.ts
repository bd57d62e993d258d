import { Buffer } from 'node:buffer';
import { misuse } from '../errors/call-site';
import type { KRecyclerItem } from '../lists/item';
import type { KRecyclerView } from '../lists/recycler-view';
import type { MatcherInput } from '../matchers/builder';
import { stateOf } from '../views/node';
import type { KScreen } from '../views/screen';
import type * as widgets from '../widgets/table';
import type { Body, Field, Manifest, ScreenField, ViewField } from './format';
import { baseClassOf, type KindName, PAGER_KIND, type PartClass } from './kinds';
import { MAX_BYTES, TOO_LARGE } from './limits';
import { describeFault, validate } from './validate';

type Every<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

interface LoadedFields {
  readonly [name: string]: LoadedField;
}

/** No compiler knows a loaded field's kind, so it offers the calls of them all. */
type LoadedField = KRecyclerView<KRecyclerItem & LoadedFields> &
  Every<InstanceType<(typeof widgets)[keyof typeof widgets]>> &
  LoadedFields;

type LoadedScreens = Readonly<Record<string, new (root?: MatcherInput) => KScreen & LoadedFields>>;

/** Makes a field's value for one instance of its class. */
type Maker = (owner: object) => unknown;

function classOf(kind: KindName, name: string | undefined, { frame, root, fields }: Body): PartClass {
  const Base = baseClassOf(kind);
  if (name === undefined && !frame && !root && fields.length === 0) return Base;
  const makers = fields.map((field) => [field.name, makerOf(field)] as const);
  class Loaded extends Base {
    static readonly frame = frame;
    static readonly root = root;

    constructor(...args: unknown[]) {
      super(...args);
      // Defined, not assigned, so that `__proto__` is a name like any other.
      for (const [key, make] of makers) {
        Object.defineProperty(this, key, { value: make(this), enumerable: true, writable: true, configurable: true });
      }
    }
  }
  return Object.defineProperty(Loaded, 'name', { value: name ?? kind });
}

function argumentsOf({ kind, matcher, items, options }: ViewField): unknown[] {
  const classes = items?.map((item) => classOf(item.kind, item.type, item));
  return [matcher, kind === PAGER_KIND ? classes?.[0] : classes, options];
}

function makerOf(field: Field): Maker {
  if (field.kind === 'shortcut') return (owner) => field.to.reduce((part, name) => Reflect.get(part, name), owner);
  if (field.kind === 'array' || field.kind === 'record') {
    const makers = field.fields.map((entry) => [entry.name, makerOf(entry)] as const);
    if (field.kind === 'array') return (owner) => makers.map(([, make]) => make(owner));
    return (owner) => Object.fromEntries(makers.map(([name, make]) => [name, make(owner)]));
  }
  const entry = field as ScreenField | ViewField;
  const Part = classOf(entry.kind, entry.type, { fields: [], ...entry });
  const args = entry.kind === 'KScreen' ? [] : argumentsOf(entry);
  return () => {
    const part = new Part(...args);
    stateOf(part).isOptional = entry.optional;
    return part;
  };
}

function refuse(cause: string): never {
  throw misuse('INVALID_ARGUMENT', `loadManifest got a manifest that it cannot use. ${cause}`);
}

function parseText(text: string): unknown {
  if (Buffer.byteLength(text) > MAX_BYTES) refuse(TOO_LARGE);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    return refuse(`It is not valid JSON: ${(error as Error).message}. Pass a file's text or value, not its path.`);
  }
}

/**
 * Makes a manifest, or its JSON text, into screen classes. It runs no code from the manifest. The compiler cannot check
 * these screens' fields; `kscreen generate` writes classes that it can.
 *
 * @example
 * const { PayScreen } = loadManifest(readFileSync('pay.screens.json', 'utf8'));
 * await onScreen(PayScreen).cancel.click();
 */
export function loadManifest<Screens extends object = LoadedScreens>(manifest: Manifest | object | string): Screens {
  const result = validate(typeof manifest === 'string' ? parseText(manifest) : manifest);
  if (!('manifest' in result)) refuse(describeFault(result));
  const classes = result.manifest.screens.map((screen) => [screen.name, classOf('KScreen', screen.name, screen)]);
  return Object.fromEntries(classes) as Screens;
}
