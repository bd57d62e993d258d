// A window outlives the pages that tests show in it, and a real script's `const` could never be declared again. So a
// script is evaluated in a scope of its own, and its top-level names are put on the window until the page closes.
import type { PageWindow } from '../page-window';
import type { Patches } from '../tab/patches';
import { declarationsOf, stoppable } from './declarations';
import { evaluate, evaluateClosed } from './evaluate';

const PUBLISH = '__kscreenPublish';

/** Until it is initialised a binding shows what it replaces, as `const App = window.App ?? {}` expects. */
function publish(window: object, bindings: object, name: string): void {
  const earlier: unknown = Object.hasOwn(window, name) ? Reflect.get(window, name) : undefined;
  const get = (): unknown => {
    try {
      return Reflect.get(bindings, name);
    } catch {
      return earlier;
    }
  };
  const set = (value: unknown): void => {
    // `window.app = app` must not count as assigning to the constant.
    if (value !== get()) Reflect.set(bindings, name, value);
  };
  Reflect.defineProperty(window, name, { get, set, configurable: true });
}

/** `address` is missing for an inline script. */
export function runClassic(window: PageWindow, patches: Patches, source: string, address?: string): void {
  const { isStrict, variables, lexicals } = declarationsOf(source, address);
  if (variables.length + lexicals.length === 0)
    return void evaluateClosed(window, stoppable(source, isStrict), address);
  for (const name of [...variables, ...lexicals]) {
    const original = Object.getOwnPropertyDescriptor(window, name);
    if (original?.configurable) patches.onUndo(() => Object.defineProperty(window, name, original));
  }
  // These are the names that `eval` would keep from the window.
  const bindings = (isStrict ? [...variables, ...lexicals] : lexicals).map(
    (name) => `get ${name}() { return ${name}; }, set ${name}(_$) { ${name} = _$; }`,
  );
  Reflect.set(window, PUBLISH, (members: object) => {
    Reflect.deleteProperty(window, PUBLISH);
    for (const name of Object.keys(members)) publish(window, members, name);
  });
  evaluate(window, `${isStrict ? '"use strict";' : ''}${PUBLISH}({${bindings.join()}});${source}`, address);
}
