import { parse as parseImportMap, resolve as resolveInMap } from '@import-maps/resolve';
import type { Kind, LoadError, Resources } from '../loading/resources';
import type { PageWindow } from '../page-window';
import { Module } from './module';

/** What each `with { type }` loads, and the module that stands for such a file. */
const TYPES = new Map<string | undefined, [kind: Kind, toModule: (text: string) => string]>([
  [undefined, ['module', (text) => text]],
  ['json', ['JSON module', (text) => `export default JSON.parse(${JSON.stringify(text)})`]],
  [
    'css',
    [
      'style sheet',
      (text) => `const sheet = new CSSStyleSheet(); sheet.replaceSync(${JSON.stringify(text)}); export default sheet`,
    ],
  ],
]);

export const isLoadError = (error: unknown): error is LoadError => Object.hasOwn(Object(error), 'isWithheld');

/** A module with all that it imports, loaded and linked. */
export interface ModuleGraph {
  readonly root: Module;
  /** Whether the text of any module that has yet to run holds this word. */
  mentions(word: string): boolean;
}

/** A document's modules and import maps. */
export class Modules {
  readonly #byAddress = new Map<string, Promise<Module>>();
  readonly #maps: ReturnType<typeof parseImportMap>[] = [];

  /** `run` runs a graph as the page's code. */
  constructor(
    private readonly window: PageWindow,
    private readonly resources: Resources,
    private readonly run: (graph: ModuleGraph) => Promise<void> | undefined,
  ) {}

  addImportMap(text: string): void {
    try {
      this.#maps.push(parseImportMap(JSON.parse(text) as object, new URL(this.window.document.baseURI)));
    } catch (error) {
      throw new this.window.SyntaxError(`The import map is not valid: ${(error as Error).message}`);
    }
  }

  async fromAddress(address: string, type?: string): Promise<ModuleGraph> {
    return this.#complete(await this.#fetch(address, type));
  }

  async fromText(text: string): Promise<ModuleGraph> {
    return this.#complete(this.#create(this.window.document.baseURI, text));
  }

  /** The `import()` of the code at an address. */
  importerFor(base: string): (specifier: unknown, options?: unknown) => Promise<object> {
    const { window, resources } = this;
    const load = async (specifier: unknown, options?: { with?: { type?: string } }): Promise<object> => {
      const address = this.#resolve(String(specifier), base);
      const graph = await resources.during(this.fromAddress(address, options?.with?.type)).catch((error: unknown) => {
        if (!isLoadError(error)) throw error;
        resources.report(error, false);
        // Apps look for Chromium's words, to tell a chunk that is gone from one that threw.
        throw new window.TypeError(`Failed to fetch dynamically imported module: ${address}. ${error.message}`);
      });
      await this.run(graph);
      return graph.root.namespace;
    };
    return (specifier, options) =>
      new window.Promise((resolve, reject) => void load(specifier, options as object).then(resolve, reject));
  }

  #resolve(specifier: string, base: string): string {
    const results = [...this.#maps, {}].map((map) => resolveInMap(specifier, map, new URL(base)));
    const { resolvedImport } = results.find(({ matched }) => matched) ?? results.at(-1)!;
    if (resolvedImport) return resolvedImport.href;
    throw new this.window.TypeError(
      `Failed to resolve module specifier "${specifier}" in ${base}. It is no path, and no import map has it. ` +
        'Is this the source of the app, and not its build?',
    );
  }

  #create(address: string, text: string): Module {
    const resolve = (specifier: unknown): string => this.#resolve(String(specifier), address);
    const meta = Object.assign(Object.create(null) as object, { url: address, resolve });
    return new Module(this.window, address, text, { load: this.importerFor(address), meta });
  }

  #fetch(address: string, type: string | undefined): Promise<Module> {
    const [kind, toModule] = TYPES.get(type) ?? [];
    if (!kind || !toModule) throw new this.window.TypeError(`"${type}" is not a type of module.`);
    const key = `${kind} ${address}`;
    if (!this.#byAddress.has(key)) {
      const loading = this.resources.load(address, kind);
      this.#byAddress.set(
        key,
        loading.then(({ url, text }) => this.#create(url.href, toModule(text))),
      );
    }
    return this.#byAddress.get(key)!;
  }

  async #complete(root: Module): Promise<ModuleGraph> {
    const all = new Set<Module>();
    const visit = async (module: Module): Promise<void> => {
      if (all.has(module)) return;
      all.add(module);
      const loads = module.source.requests.map(async ({ specifier, type }) => {
        const dependency = await this.#fetch(this.#resolve(specifier, module.address), type);
        await visit(dependency);
        return dependency;
      });
      module.dependencies = await Promise.all(loads);
      await module.ready;
    };
    await visit(root);
    for (const module of all) module.link();
    return { root, mentions: (word) => [...all].some((it) => !it.hasStarted && it.source.body.includes(word)) };
  }
}
