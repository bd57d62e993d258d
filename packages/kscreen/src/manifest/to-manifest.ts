import { Buffer } from 'node:buffer';
import { demand } from '../errors/arguments';
import { misuse } from '../errors/call-site';
import { isNode } from '../views/node';
import { Compiler } from './compile';
import { type Manifest, MANIFEST_VERSION, type ScreenEntry } from './format';
import { kindOfPart, type PartClass } from './kinds';
import { MAX_BYTES, TOO_LARGE } from './limits';
import { type Omission, ownClassesOf } from './omissions';
import { SCREEN_NAME } from './schema';
import { describeFault, validate } from './validate';

const NEEDS_ARGUMENTS = 'its constructor needs arguments, so export an instance of it instead';

const isPartClass = (value: unknown): value is PartClass =>
  typeof value === 'function' && typeof Reflect.get(Object(value.prototype) as object, 'intercept') === 'function';

const instanceLike = (value: unknown): unknown =>
  isPartClass(value) ? Object.create(value.prototype as object) : value;

function isScreen(value: unknown): value is PartClass | object {
  if (!isNode(value) && !isPartClass(value)) return false;
  const part = instanceLike(value) as object;
  return (
    typeof Reflect.get(Object.getPrototypeOf(part) as object, 'child') === 'function' && kindOfPart(part) === 'KScreen'
  );
}

/** A default export goes by its class's name. If it is an object of screens, as in CommonJS, by theirs. */
function namedExports(exports: object): [string, unknown][] {
  const { default: main, ...named } = { ...exports } as Record<string, unknown>;
  const isGroup = !isScreen(main) && typeof main === 'object' && main !== null;
  if (main === undefined || isGroup) return Object.entries({ ...(main as object), ...named });
  if (Object.values(named).includes(main)) return Object.entries(named);
  const given = isScreen(main) ? ownClassesOf(instanceLike(main) as object)[0]?.name : undefined;
  const name = !given || /^_?default\d*$/.test(given) || given in named ? 'DefaultScreen' : given;
  return [...Object.entries(named), [isScreen(main) ? name : 'default', main]];
}

function compile(compiler: Compiler, name: string, source: PartClass | object): ScreenEntry | [] {
  if (!isPartClass(source)) return { name, ...compiler.screen(source, name) };
  const takesArguments = ownClassesOf(instanceLike(source) as object).some(({ length }) => length > 0);
  const before = compiler.omitted.length;
  try {
    const screen = { name, ...compiler.screen(new source(), name) };
    if (!takesArguments) return screen;
    // A missing argument that goes into a template throws nothing.
    if (!/undefined|NaN/.test(JSON.stringify(screen))) {
      compiler.omitted.push({ path: `${name}.constructor`, reason: 'its parameters are code, so it was given none' });
      return screen;
    }
  } catch (error) {
    if (!takesArguments) throw misuse('INVALID_ARGUMENT', `new ${name}() threw ${String(error)}`);
  }
  compiler.omitted.splice(before, Infinity, { path: name, reason: NEEDS_ARGUMENTS });
  return [];
}

/**
 * Compiles screens to a manifest, and names all that a manifest cannot hold. The same screens always give the same one.
 *
 * @param screens Screen classes, or instances of those that take parameters, by name. A module's exports will do.
 * @example
 * const { manifest, omitted } = toManifest({ PayScreen, DeleteDialog: new ConfirmDialog('Delete') });
 */
export function toManifest(screens: object): { manifest: Manifest; omitted: Omission[] } {
  const given = isScreen(screens) ? { default: screens } : screens;
  demand(typeof given === 'object' && given !== null, 'toManifest', 'screens by name, such as { PayScreen }', given);
  // By code unit, which is the same in every locale.
  const all = namedExports(given).sort(([a], [b]) => (a < b ? -1 : 1));
  const compiler = new Compiler();
  const entries = all.flatMap(([name, value]) =>
    isScreen(value) && SCREEN_NAME.test(name) ? compile(compiler, name, value) : [],
  );
  const others = all.flatMap(([path, value]): Omission | [] => {
    if (isScreen(value)) return SCREEN_NAME.test(path) ? [] : { path, reason: 'its name is not an identifier' };
    return compiler.carried.has(value) ? [] : { path, reason: 'it is not a screen' };
  });
  // A method that is overridden is met in each class.
  const omitted = [...new Map([...compiler.omitted, ...others].map((one) => [one.path + one.reason, one])).values()];
  if (entries.length === 0) {
    const reasons = omitted.slice(0, 5).map(({ path, reason }) => ` ${path}: ${reason}.`);
    throw misuse(
      'INVALID_ARGUMENT',
      `There is no screen to carry. Export a class that extends KScreen.${reasons.join('')}`,
    );
  }
  // Going through JSON drops the keys that have no value.
  const text = JSON.stringify({ version: MANIFEST_VERSION, screens: entries }, null, 2);
  const result = Buffer.byteLength(text) < MAX_BYTES ? validate(JSON.parse(text)) : { path: [], cause: TOO_LARGE };
  if ('manifest' in result) return { manifest: result.manifest, omitted };
  throw misuse('INVALID_ARGUMENT', `These screens make a manifest that could not be loaded. ${describeFault(result)}`);
}
