import { errorOf } from '../errors/errors';
import { quote } from '../protocol/text';
import type { ServiceFactory } from './definition';

type Services = Readonly<Record<string, unknown>>;

interface Entry {
  readonly scope: 'app' | 'mount';
  readonly create: ServiceFactory<unknown, Services>;
  made?: { readonly instance: unknown };
}

/** What `await`, printers and frameworks look for on any object, and must be told is not there. */
const PROBES = /^(then|toJSON|asymmetricMatch|nodeType|tagName|hasAttribute|[$_@].*)$/;

const isObject = (value: unknown): value is Services => typeof value === 'object' && value !== null;

function entryOf(name: string, definition: unknown): Entry {
  const { scope, create } = isObject(definition) ? definition : { scope: 'app', create: definition };
  if ((scope === 'app' || scope === 'mount') && typeof create === 'function') return { scope, create } as Entry;
  throw errorOf(
    'INVALID_ARGUMENT',
    `The service ${quote(name)} needs a factory, as in \`() => new Api()\`, ` +
      `or { scope: 'app' or 'mount', create: factory }, but got ${quote(definition)}.`,
  );
}

/** Makes each service on its first use, and keeps it for its scope. */
export class ServiceContainer {
  /** Reading a field gives the live service, so one object serves every mount. */
  readonly services: Services;
  readonly #entries = new Map<string, Entry>();
  /** The services being made, outermost first. */
  readonly #making: string[] = [];

  constructor(definitions: unknown = {}, overrides: unknown = {}) {
    if (!isObject(definitions) || !isObject(overrides)) {
      const got = quote(isObject(definitions) ? overrides : definitions);
      throw errorOf(
        'INVALID_ARGUMENT',
        `services and overrides need objects with a field for each service, but got ${got}.`,
      );
    }
    for (const [name, definition] of Object.entries(definitions)) this.#entries.set(name, entryOf(name, definition));
    for (const [name, double] of Object.entries(overrides)) {
      const { scope } = this.#entry(name, 'override');
      // Falling back on the real service would hide a mistake such as a wrong import.
      if (double === undefined) throw errorOf('INVALID_ARGUMENT', `The override of ${quote(name)} is undefined.`);
      this.#entries.set(name, {
        scope,
        create: typeof double === 'function' ? (double as Entry['create']) : () => double,
      });
    }

    const unknown = new Proxy(
      {},
      {
        get: (plain, name) =>
          typeof name === 'symbol' || name in plain || PROBES.test(name)
            ? Reflect.get(plain, name)
            : this.#entry(name, 'use'),
      },
    );
    const fields = [...this.#entries.keys()].map((name) => [name, { enumerable: true, get: () => this.#get(name) }]);
    this.services = Object.create(unknown, Object.fromEntries(fields)) as Services;
  }

  endMount(): void {
    for (const entry of this.#entries.values()) if (entry.scope === 'mount') entry.made = undefined;
  }

  #entry(name: string, verb: string): Entry {
    const entry = this.#entries.get(name);
    if (entry) return entry;
    const known = [...this.#entries.keys()].join(', ');
    const advice = known === '' ? 'The app has no services.' : `The app's services are: ${known}.`;
    throw errorOf('UNKNOWN_SERVICE', `There is no service ${quote(name)} to ${verb}. ${advice}`);
  }

  #get(name: string): unknown {
    const entry = this.#entry(name, 'use');
    const asker = this.#making.at(-1);
    if (this.#making.includes(name)) {
      const cycle = [...this.#making.slice(this.#making.indexOf(name)), name].join(' → ');
      throw errorOf(
        'SERVICE_CYCLE',
        `Services need each other in a cycle: ${cycle}. Let one read the other when it is used, not when it is made.`,
      );
    }
    if (asker !== undefined && entry.scope === 'mount' && this.#entry(asker, 'use').scope === 'app') {
      throw errorOf(
        'INVALID_ARGUMENT',
        `The service ${quote(asker)} lasts as long as the app, so it cannot be made from ${quote(name)}, ` +
          'which lasts for one mount. Give both the same scope.',
      );
    }
    this.#making.push(name);
    try {
      return (entry.made ??= { instance: entry.create(this.services) }).instance;
    } finally {
      this.#making.pop();
    }
  }
}
