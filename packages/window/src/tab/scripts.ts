import type { Resources } from '../loading/resources';
import { runClassic } from '../scripting/classic';
import { IMPORT, redirectImports } from '../scripting/module-source';
import { isLoadError, type ModuleGraph, Modules } from '../scripting/modules';
import { watchBuiltIns } from './built-ins';
import type { Patches } from './patches';
import type { Tab } from './tab';

const CLASSIC = /^(|(text|application)\/(x-)?(java|ecma)script)$/;

/** Runs a script that has arrived. */
export type Runner = () => void;

const typeOf = (script: HTMLScriptElement): string => script.type.trim().toLowerCase();

/** Lets scripts name an element by its bare id. */
function withNamedElements(prototype: object, document: Document): object {
  const named = (key: string | symbol): Element | null =>
    typeof key === 'string' ? document.getElementById(key) : null;
  return new Proxy(Object.create(prototype) as object, {
    has: (target, key) => key in target || named(key) !== null,
    get: (target, key, window) => (key in target ? Reflect.get(target, key, window) : (named(key) ?? undefined)),
  });
}

/** Runs a page's `<script>` elements. This is a bundle of its own, so that other pages do not load a module loader. */
export class Scripts {
  hasRun = false;
  /** While a page of a site lives, or any other loads, what its scripts replace of the window's is noted, to be put back. */
  isWatching = true;
  readonly #modules: Modules;
  /** The last of the inserted scripts that run in their order. */
  #queue: Promise<void> = Promise.resolve();

  constructor(
    private readonly tab: Tab,
    private readonly patches: Patches,
    private readonly resources: Resources,
  ) {
    const { window, own } = tab;
    const before = new Set(Object.getOwnPropertyNames(window));
    patches.onUndo(() => {
      if (!this.hasRun) return;
      for (const name of Object.getOwnPropertyNames(window))
        if (!before.has(name)) Reflect.deleteProperty(window, name);
    });
    this.#modules = new Modules(window, resources, (graph) => this.#runGraph(graph));
    patches.set(window, IMPORT, (base: string) => this.#modules.importerFor(base));
    if (!own) return;
    patches.set(own.page, 'scripts', this);
    const prototype = Object.getPrototypeOf(window) as object;
    Object.setPrototypeOf(window, withNamedElements(prototype, window.document));
    patches.onUndo(() => Object.setPrototypeOf(window, prototype));
  }

  inFrame(tab: Tab, patches: Patches, resources: Resources): Scripts {
    return new Scripts(tab, patches, resources);
  }

  /** Runs a script that the page has inserted: an inline one at once, and any other when it has arrived. */
  run(script: HTMLScriptElement): void {
    const runner = this.prepare(script, false);
    if (typeof runner === 'function') return runner();
    const turn = script.async ? runner : this.#queue.then(() => runner);
    const finished = this.resources.during(turn.then((run) => run()));
    if (!script.async) this.#queue = finished;
  }

  /** Starts to load a script. The page is broken if one that `isInMarkup` is missing. */
  prepare(script: HTMLScriptElement, isInMarkup: boolean): Runner | Promise<Runner> {
    const { tab, resources } = this;
    const type = typeOf(script);
    const isExternal = script.hasAttribute('src');
    const announce = (outcome: string): void =>
      void (isExternal && script.dispatchEvent(new tab.window.Event(outcome)));
    const runnerOf = (body: () => unknown) => (): void => {
      this.#guarded(body);
      announce('load');
    };
    const failing = (error: unknown) => (): void => {
      if (!isLoadError(error)) return tab.reportError(error);
      // A module that imports what is not to be had cannot run, whatever the reason.
      const isWithheld = error.isWithheld && error.address === script.src;
      resources.report({ ...error, message: error.message, isWithheld }, isInMarkup && !script.hasAttribute('onerror'));
      if (resources.site || !isWithheld) announce('error');
    };

    if (type === 'importmap') this.#guarded(() => this.#modules.addImportMap(script.text));
    if (type !== 'module' && (!CLASSIC.test(type) || script.hasAttribute('nomodule'))) return () => undefined;
    this.hasRun = true;
    if (type === 'module') {
      const loading = isExternal ? this.#modules.fromAddress(script.src) : this.#modules.fromText(script.text);
      const run = (graph: ModuleGraph): unknown => this.#runGraph(graph)?.catch((error) => tab.reportError(error));
      return loading.then((graph) => runnerOf(() => run(graph)), failing);
    }
    if (!isExternal) return runnerOf(() => this.#runClassic(script, script.text));
    if (!script.getAttribute('src')!.trim()) return () => announce('error');
    const loading = resources.load(script.src, 'script');
    return loading.then(({ url, text }) => runnerOf(() => this.#runClassic(script, text, url.href)), failing);
  }

  #guarded(body: () => unknown): void {
    try {
      this.tab.run(body);
    } catch (error) {
      this.tab.reportError(error);
    }
  }

  /** Watching costs a few milliseconds, and code that never names a prototype wraps nothing. */
  #watched<Result>(mentions: (word: string) => boolean, body: () => Result): Result {
    const finish = this.isWatching && mentions('prototype') && watchBuiltIns(this.tab.window, this.patches);
    try {
      return body();
    } finally {
      if (finish) finish();
    }
  }

  #runGraph({ root, mentions }: ModuleGraph): Promise<void> | undefined {
    return this.#watched(mentions, () => root.run());
  }

  #runClassic(script: HTMLScriptElement, text: string, address?: string): void {
    const { window } = this.tab;
    const { document } = window;
    const importer = `${IMPORT}(${JSON.stringify(address ?? document.baseURI)})`;
    const source = redirectImports(text.replace(/^#!/, '//'), importer);
    const outer = Object.getOwnPropertyDescriptor(document, 'currentScript');
    Object.defineProperty(document, 'currentScript', { value: script, configurable: true });
    try {
      this.#watched(
        (word) => source.includes(word),
        () => runClassic(window, this.patches, source, address),
      );
    } finally {
      if (outer) Object.defineProperty(document, 'currentScript', outer);
      else Reflect.deleteProperty(document, 'currentScript');
    }
  }
}
