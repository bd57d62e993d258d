import { bracketed, isIdentifier } from './literals';

const RESERVED =
  `any arguments as async await bigint boolean break case catch class const continue debugger declare default
  delete do else enum eval export exports extends false finally for function globalThis if implements import in infer
  instanceof interface keyof let module never new null number object package private protected public readonly require
  return static string super switch symbol this throw true try type typeof undefined unique unknown var void while with
  yield Object Promise Reflect RegExp WeakMap WeakSet __dirname __filename __proto__ __esModule`.split(/\s+/);

/** The names at the top of a generated module. */
export class Scope {
  readonly #taken = new Set(RESERVED);
  readonly #lastNumber = new Map<string, number>();
  readonly #imports = new Map<string, string>();

  /** A name of its own, as like `wish` as it can be. */
  claim(wish: string): string {
    const cleaned = wish.replace(/[^\w$]/g, '');
    const stem = isIdentifier(wish) ? wish : isIdentifier(cleaned) ? cleaned : 'Part';
    let name = stem;
    let number = this.#lastNumber.get(stem) ?? 1;
    while (this.#taken.has(name)) name = `${stem}${++number}`;
    this.#lastNumber.set(stem, number);
    this.#taken.add(name);
    return name;
  }

  /** Imports one of kscreen's exports, and gives its local name. */
  use(exported: string): string {
    const local = this.#imports.get(exported) ?? this.claim(exported);
    this.#imports.set(exported, local);
    return local;
  }

  importStatement(): string {
    const names = [...this.#imports].map(([name, local]) => (name === local ? name : `${name} as ${local}`)).sort();
    return `import ${bracketed('{ ', names, ' }')} from 'kscreen';`;
  }
}
