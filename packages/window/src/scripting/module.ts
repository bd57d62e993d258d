// Node runs ES modules in another realm only behind a flag. So a module becomes an async generator: its first step hoists
// its functions and hands out its exports, as linking does, and its second runs it. `with` keeps its imports live.
import type { PageWindow } from '../page-window';
import { evaluateClosed } from './evaluate';
import { IMPORT, META, type ModuleSource, readModule } from './module-source';

type Getter = () => unknown;

/** What a module's text calls `import()` and `import.meta`. */
export interface ModuleHost {
  readonly load: (specifier: unknown, options?: unknown) => unknown;
  readonly meta: object;
}

interface Compiled {
  start(...args: unknown[]): AsyncGenerator<Getter[]>;
  /** For each import, sets the variable of its name that stands outside the `with`. */
  readonly setters?: Readonly<Record<string, (value: unknown) => void>>;
}

const END = '__kscreenEnd';
const VALUE = '__kscreenValue';
const SETTERS = '__kscreenSetters';

function wrap({ body, exports, requests }: ModuleSource): string {
  const getters = [...exports.values()].map((name) => `() => ${name}`);
  const steps = `try { yield [${getters.join()}];${body}\n} catch (error) { return ${END}({ error }); } ${END}();`;
  const generator = `start: async function* (${IMPORT}, ${META}, ${END}) { "use strict"; ${steps} }`;
  const aliases = requests.flatMap(({ imports }) => imports.map(([, alias]) => alias));
  // `with` slows the use of globals, so a module that imports no name goes without.
  if (aliases.length === 0) return `(function () { return { ${generator} } })`;
  const setters = aliases.map((alias) => `["${alias}"]: (${VALUE}) => ${alias} = ${VALUE}`);
  const outer = `var ${aliases.join()}; const ${SETTERS} = { ${setters.join()} };`;
  return `(function () { ${outer} with (this) return { setters: ${SETTERS}, ${generator} } })`;
}

/** One module, from its text to the end of its run. */
export class Module {
  readonly source: ModuleSource;
  /** One for each of the source's requests, once they are loaded. */
  dependencies: readonly Module[] = [];
  /** Resolves when it can be linked. */
  readonly ready: Promise<void>;
  readonly #unscopables = Object.create(null) as object;
  readonly #imports = Object.create(null, { [Symbol.unscopables]: { value: this.#unscopables } }) as object;
  readonly #setters: Compiled['setters'];
  readonly #getters = new Map<string, Getter>();
  readonly #steps: AsyncGenerator<Getter[]>;
  #namespace: object | undefined;
  #isLinked = false;
  hasStarted = false;
  #failure: { error: unknown } | undefined;
  /** Set while it waits, at a top-level `await` of its own or for that of a dependency. */
  #waiting: Promise<void> | undefined;
  #onEnd: (failure?: { error: unknown }) => void = () => undefined;

  constructor(
    private readonly window: PageWindow,
    readonly address: string,
    text: string,
    { load, meta }: ModuleHost,
  ) {
    try {
      this.source = readModule(text);
    } catch (error) {
      throw new window.SyntaxError((error as Error).message.replace('@', `in ${address}`));
    }
    const { start, setters } = (evaluateClosed(window, wrap(this.source), address) as () => Compiled).call(
      this.#imports,
    );
    this.#setters = setters;
    this.#steps = start(load, meta, (failure?: { error: unknown }) => this.#onEnd(failure));
    this.ready = this.#takeGetters();
  }

  get namespace(): object {
    if (this.#namespace) return this.#namespace;
    const namespace = (this.#namespace = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }) as object);
    for (const name of [...this.#exportNames()].sort()) {
      const get = this.#find(name);
      if (get) Object.defineProperty(namespace, name, { get, enumerable: true });
    }
    return Object.preventExtensions(namespace);
  }

  /** Binds its imports. All that it depends on must be loaded and ready. */
  link(): void {
    if (this.#isLinked) return;
    this.source.requests.forEach(({ specifier, imports, reexports }, index) => {
      const getterOf = (name: string | undefined): Getter => {
        const getter = this.dependencies[index]!.#find(name);
        if (getter) return getter;
        throw new this.window.SyntaxError(`${this.address} imports "${name}", which ${specifier} does not export.`);
      };
      for (const [name] of reexports) getterOf(name);
      for (const [name, alias] of imports) this.#bind(alias, getterOf(name));
    });
    this.#isLinked = true;
  }

  /** Runs it once, after its dependencies. It gives a promise only if one of them is still waiting. */
  run(): Promise<void> | undefined {
    if (this.#failure) throw this.#failure.error;
    if (this.hasStarted) return this.#waiting;
    this.hasStarted = true;
    const fail = (error: unknown): never => {
      this.#failure = { error };
      throw error;
    };
    try {
      const waits = this.dependencies.flatMap((dependency) => dependency.run() ?? []);
      const running = waits.length > 0 ? Promise.all(waits).then(() => this.#runBody()) : this.#runBody();
      return (this.#waiting = running?.then(() => (this.#waiting = undefined), fail));
    } catch (error) {
      return fail(error);
    }
  }

  /** A function found by `with` would get its object as `this`. So one is put in the outer variable, and found there. */
  #bind(alias: string, get: Getter): void {
    const set = this.#setters![alias]!;
    const isPassedOn = (): boolean => {
      const value = get();
      set(value);
      return typeof value === 'function';
    };
    Object.defineProperty(this.#imports, alias, { get, configurable: true });
    Object.defineProperty(this.#unscopables, alias, { get: isPassedOn, configurable: true });
  }

  async #takeGetters(): Promise<void> {
    const getters = (await this.#steps.next()).value as Getter[];
    [...this.source.exports.keys()].forEach((name, index) => this.#getters.set(name, getters[index]!));
  }

  #runBody(): Promise<void> | undefined {
    let end: { failure?: { error: unknown } } | undefined;
    this.#onEnd = (failure) => (end = { failure });
    void this.#steps.next();
    if (end?.failure) throw end.failure.error;
    if (end) return undefined;
    return new Promise((resolve, reject) => (this.#onEnd = (failure) => (failure ? reject(failure.error) : resolve())));
  }

  #exportedWhole(): Module[] {
    return this.dependencies.filter((_, index) => this.source.requests[index]!.exportsAll);
  }

  #exportNames(seen = new Set<Module>()): Set<string> {
    if (seen.has(this)) return new Set();
    seen.add(this);
    return new Set([
      ...this.source.exports.keys(),
      ...this.source.requests.flatMap(({ reexports }) => reexports.map(([, alias]) => alias)),
      ...this.#exportedWhole().flatMap((module) => [...module.#exportNames(seen)]),
    ]);
  }

  /** The getter of an export, or with no name of the namespace. */
  #find(name: string | undefined, seen = new Set<string>()): Getter | undefined {
    if (name === undefined) return () => this.namespace;
    const key = `${this.address} ${name}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const variable = this.source.exports.get(name);
    for (const [index, { imports, reexports }] of this.source.requests.entries()) {
      const binding = reexports.find(([, alias]) => alias === name) ?? imports.find(([, alias]) => alias === variable);
      if (binding) return this.dependencies[index]!.#find(binding[0], seen);
    }
    if (variable !== undefined || name === 'default') return this.#getters.get(name);
    const found = new Set(this.#exportedWhole().flatMap((module) => module.#find(name, seen) ?? []));
    // Two different exports of one name cancel each other.
    return found.size === 1 ? [...found][0] : undefined;
  }
}
