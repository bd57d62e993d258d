// A window outlives the pages that tests show in it, and a real script's `const` could never be declared again. So a
// script is evaluated in a scope of its own, and its top-level names are put on the window until the page closes.
import { parse, type AnyNode, type Pattern, type Program } from 'acorn';
import { watchBuiltIns } from './built-ins';
import type { Patches } from './patches';
import { readResource } from './resource';
import type { Tab } from './tab';

const PUBLISH = '__kscreenPublish';
const CLASSIC = /^(|(text|application)\/(java|ecma)script)$/i;

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((it) => namesIn(it.type === 'Property' ? it.value : it));
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** The `var` declarations inside a statement, which belong to the script however deep their block is. */
function nestedVariables(node: AnyNode | null | undefined): string[] {
  if (node?.type === 'VariableDeclaration')
    return node.kind === 'var' ? node.declarations.flatMap(({ id }) => namesIn(id)) : [];
  if (!node || !/Statement$|^(SwitchCase|CatchClause)$/.test(node.type)) return [];
  return Object.values(node)
    .flat()
    .flatMap((part) => nestedVariables(part as AnyNode | null));
}

/** The top-level names of a script, and whether `eval` would keep each from the window. */
function declarationsOf({ body }: Program, strict: boolean): { name: string; local: boolean }[] {
  return body.flatMap((node) => {
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') {
      return [{ name: node.id.name, local: strict || node.type === 'ClassDeclaration' }];
    }
    if (node.type !== 'VariableDeclaration') return nestedVariables(node).map((name) => ({ name, local: strict }));
    return node.declarations
      .flatMap(({ id }) => namesIn(id))
      .map((name) => ({ name, local: strict || node.kind !== 'var' }));
  });
}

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

/** Lets scripts name an element by its bare id. */
function withNamedElements(prototype: object, document: Document): object {
  const named = (key: string | symbol): Element | null =>
    typeof key === 'string' ? document.getElementById(key) : null;
  return new Proxy(Object.create(prototype) as object, {
    has: (target, key) => key in target || named(key) !== null,
    get: (target, key, window) => (key in target ? Reflect.get(target, key, window) : (named(key) ?? undefined)),
  });
}

/** Runs a page's `<script>` elements. This is a bundle of its own, so that other pages do not load a JavaScript parser. */
export class Scripts {
  hasRun = false;
  #isLoading = false;
  #finishWatching: (() => void) | undefined;

  constructor(
    private readonly tab: Tab,
    private readonly patches: Patches,
  ) {
    const { window, own } = tab;
    const before = new Set(Object.getOwnPropertyNames(window));
    patches.onUndo(() => {
      if (!this.hasRun) return;
      for (const name of Object.getOwnPropertyNames(window))
        if (!before.has(name)) Reflect.deleteProperty(window, name);
    });
    if (!own) return;
    patches.set(own.page, 'scripts', this);
    const prototype = Object.getPrototypeOf(window) as object;
    Object.setPrototypeOf(window, withNamedElements(prototype, window.document));
    patches.onUndo(() => Object.setPrototypeOf(window, prototype));
  }

  /** Runs the scripts of a page that is loading. What they replace of the window's is put back when the page closes. */
  load(runAll: () => void): void {
    this.#isLoading = true;
    runAll();
    this.#isLoading = false;
    this.#finishWatching?.();
  }

  inFrame(tab: Tab, patches: Patches): Scripts {
    return new Scripts(tab, patches);
  }

  run(script: HTMLScriptElement): void {
    const { window } = this.tab;
    const isModule = script.type === 'module';
    if (!isModule && (!CLASSIC.test(script.type) || script.hasAttribute('nomodule'))) return;
    this.hasRun = true;
    Object.defineProperty(window.document, 'currentScript', { value: isModule ? null : script, configurable: true });
    try {
      const source = this.#sourceOf(script);
      // Watching costs a few milliseconds, and a script that never names a prototype wraps nothing.
      if (this.#isLoading && source.includes('prototype')) this.#finishWatching ??= watchBuiltIns(window, this.patches);
      if (isModule) this.#runModule(source);
      else this.#runClassic(source);
    } catch (error) {
      this.tab.reportError(error);
    }
    Reflect.deleteProperty(window.document, 'currentScript');
  }

  #sourceOf(script: HTMLScriptElement): string {
    return script.hasAttribute('src') ? readResource(this.tab, script.src) : script.text;
  }

  #runClassic(source: string): void {
    const { window } = this.tab;
    const program = parse(source, { ecmaVersion: 'latest', allowHashBang: false });
    const strict = program.body.some((node) => node.type === 'ExpressionStatement' && node.directive === 'use strict');
    const declarations = declarationsOf(program, strict);
    for (const { name } of declarations) {
      const original = Object.getOwnPropertyDescriptor(window, name);
      if (original?.configurable) this.patches.onUndo(() => Object.defineProperty(window, name, original));
    }
    const bindings = declarations
      .filter(({ local }) => local)
      .map(({ name }) => `get ${name}() { return ${name}; }, set ${name}(_$) { ${name} = _$; }`);
    Reflect.set(window, PUBLISH, (members: object) => {
      Reflect.deleteProperty(window, PUBLISH);
      for (const name of Object.keys(members)) publish(window, members, name);
    });
    window.eval(`${strict ? '"use strict";' : ''}${PUBLISH}({${bindings.join()}});${source}`);
  }

  #runModule(source: string): void {
    const { body } = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
    if (body.some(({ type }) => /^(Import|Export)/.test(type))) {
      throw new Error(
        'A headless page cannot run a module script that imports or exports. Bundle it, or import the app and pass `mount`.',
      );
    }
    const finished = this.tab.window.eval(`(async function () { "use strict"; ${source}\n})()`) as Promise<void>;
    finished.catch((error: unknown) => this.tab.reportError(error));
  }
}
