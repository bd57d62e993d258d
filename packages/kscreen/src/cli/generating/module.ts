import type {
  Body,
  Field,
  ItemEntry,
  ListOptionsEntry,
  Manifest,
  ScreenEntry,
  ScreenField,
  ViewField,
} from '../../manifest/format';
import { baseClassOf, builtInFieldsOf } from '../../manifest/kinds';
import type { Json } from '../../protocol/matcher';
import { bracketed, indented, isIdentifier, jsonLiteral, keyLiteral, objectLiteral, stringLiteral } from './literals';
import { matcherCode } from './matchers';
import { Scope } from './scope';

/** A class to declare. */
interface Type extends Body {
  readonly kind: ItemEntry['kind'];
  readonly type: string;
  readonly items?: readonly ItemEntry[];
}

const typeOfScreen = ({ name, ...body }: ScreenEntry): Type => ({ ...body, kind: 'KScreen', type: name });

const keyOf = ({ kind, type, frame, fields, items }: Type, root: unknown): string =>
  JSON.stringify([kind, type, frame, root, fields, items]);

/** A screen's root can be given to its constructor, so screens that differ only in their roots can share a class. */
const mountKeyOf = (screen: Type): string => keyOf(screen, 'any');

/** Whether a plain class field of this name would replace a member of its base class, or not be a field at all. */
function clashes({ name, kind }: Field, base: Type['kind']): boolean {
  const builtIn = builtInFieldsOf(base).get(name);
  return builtIn ? builtIn !== kind : name in baseClassOf(base).prototype || name === 'then';
}

class ModuleWriter {
  readonly #scope = new Scope();
  readonly #declarations: string[] = [];
  readonly #classes = new Map<string, string>();
  readonly #mountable = new Map<string, Type>();
  readonly #exported = new Map<string, string>();

  constructor(private readonly screens: readonly Type[]) {
    for (const screen of screens) {
      this.#exported.set(keyOf(screen, screen.root), this.#scope.claim(screen.type));
      this.#mountable.set(mountKeyOf(screen), screen);
    }
  }

  write(): string {
    for (const screen of this.screens) this.#classFor(screen);
    return `${[this.#scope.importStatement(), ...this.#declarations].join('\n\n')}\n`;
  }

  /** Declares a class, after those that it uses, unless it is declared already. */
  #classFor(type: Type): string {
    const key = keyOf(type, type.root);
    const known = this.#classes.get(key);
    if (known) return known;
    const local = this.#exported.get(key) ?? this.#scope.claim(type.type);
    this.#classes.set(key, local);
    const declaration = `class ${local} extends ${this.#baseOf(type)} ${this.#bodyOf(type)}`;
    const isScreen = this.#exported.has(key);
    // `kscreen export` would take an exported part for a screen of its own.
    const isPart = !isScreen && type.kind === 'KScreen';
    const isRenamed = local !== type.type;
    const lines = [
      isPart || (isScreen && isRenamed) ? declaration : `export ${declaration}`,
      isRenamed && `Object.defineProperty(${local}, 'name', { value: ${stringLiteral(type.type)} });`,
      isPart && `export type { ${local} };`,
      isScreen && isRenamed && `export { ${local} as ${type.type} };`,
    ];
    this.#declarations.push(lines.filter(Boolean).join('\n'));
    return local;
  }

  #baseOf({ kind, items }: Type): string {
    const [first, ...others] = items?.map((item) => this.#item(item)) ?? [];
    const rest = others.length > 0 ? `, unknown, [${others.map((other) => `typeof ${other}`).join(', ')}]` : '';
    return this.#scope.use(kind) + (first ? `<${first}${rest}>` : '');
  }

  #bodyOf({ kind, frame, root, fields }: Type): string {
    const statics = Object.entries({ frame, root }).flatMap(([name, matcher]) =>
      matcher ? `static ${name} = ${matcherCode(matcher, this.#scope)};` : [],
    );
    const members = fields.map((field, index) => {
      const value = this.#value(field);
      if (!clashes(field, kind)) {
        return `${builtInFieldsOf(kind).has(field.name) ? 'override ' : ''}${keyLiteral(field.name)} = ${value};`;
      }
      const descriptor = `{ value: ${value}, enumerable: true, writable: true, configurable: true }`;
      return [
        '// The base class has a member of this name, so this field is defined without a type.',
        `readonly #field${index} = Object.defineProperty(this, ${stringLiteral(field.name)}, ${descriptor});`,
      ].join('\n');
    });
    const sections = [statics, members]
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.map(indented).join('\n'));
    return sections.length > 0 ? `{\n${sections.join('\n\n')}\n}` : '{}';
  }

  #value(field: Field): string {
    switch (field.kind) {
      case 'array':
        return `${bracketed(
          '[',
          field.fields.map((entry) => this.#value(entry)),
          ']',
        )} as const`;
      case 'record':
        return objectLiteral(field.fields.map((entry) => [entry.name, this.#value(entry)]));
      case 'shortcut':
        return `this${field.to.map((name) => (isIdentifier(name) ? `.${name}` : `[${stringLiteral(name)}]`)).join('')}`;
      default: {
        const part = field as ScreenField | ViewField;
        const made = part.kind === 'KScreen' ? this.#screen(part) : this.#view(part);
        if (!part.optional) return made;
        const isShadowed = part.fields?.some(({ name }) => name === 'optional');
        return isShadowed ? `${this.#scope.use('KScreen')}.prototype.optional.call(${made})` : `${made}.optional()`;
      }
    }
  }

  #screen(field: ScreenField): string {
    const like = this.#mountable.get(mountKeyOf(field));
    if (!like) this.#mountable.set(mountKeyOf(field), field);
    if (!like || !field.root || keyOf(like, like.root) === keyOf(field, field.root)) {
      return `new ${this.#classFor(field)}()`;
    }
    return `new ${this.#classFor(like)}(${matcherCode(field.root, this.#scope)})`;
  }

  #view({ kind, type, matcher, fields = [], items, options }: ViewField): string {
    const args = [matcherCode(matcher, this.#scope)];
    const classes = items?.map((item) => this.#item(item));
    if (classes) args.push(classes.length === 1 ? classes.join() : `[${classes.join(', ')}]`);
    if (options) args.push(this.#options(options));
    return `new ${this.#item({ kind, type, fields, items })}${bracketed('(', args, ')')}`;
  }

  #item({ type, ...rest }: Omit<Type, 'type'> & ItemEntry): string {
    const isBuiltIn = type === undefined && rest.fields.length === 0 && !rest.root && !rest.frame;
    return isBuiltIn ? this.#scope.use(rest.kind) : this.#classFor({ ...rest, type: type ?? rest.kind });
  }

  #options({ placeholder, ...others }: ListOptionsEntry): string {
    return objectLiteral([
      ...(placeholder ? [['placeholder', matcherCode(placeholder, this.#scope)] as const] : []),
      ...Object.entries(others).map(([name, value]) => [name, jsonLiteral(value as Json)] as const),
    ]);
  }
}

/** The TypeScript module whose export is this manifest. */
export function moduleFor({ screens }: Manifest): string {
  return new ModuleWriter(screens.map(typeOfScreen)).write();
}
