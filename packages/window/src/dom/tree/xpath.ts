// The xpath package evaluates. Its own result classes are replaced, as they throw errors that no browser does.
import { libraries } from '../../libraries';
import { addConstants, type Members } from '../members';
import { requireNode } from './links';
import { isInHtmlDocument } from './names';
import { typeError } from '../type-error';

type Resolver = XPathNSResolver | null | undefined;

interface Value {
  numberValue(): number;
  stringValue(): string;
  booleanValue(): boolean;
  /** Only a set of nodes has this. */
  toArray?(): Node[];
}

interface Library {
  parse(text: string): { evaluate(options: object): Value };
  XNumber: new () => Value;
  XString: new () => Value;
}

const TYPES = {
  ANY_TYPE: 0,
  NUMBER_TYPE: 1,
  STRING_TYPE: 2,
  BOOLEAN_TYPE: 3,
  UNORDERED_NODE_ITERATOR_TYPE: 4,
  ORDERED_NODE_ITERATOR_TYPE: 5,
  UNORDERED_NODE_SNAPSHOT_TYPE: 6,
  ORDERED_NODE_SNAPSHOT_TYPE: 7,
  ANY_UNORDERED_NODE_TYPE: 8,
  FIRST_ORDERED_NODE_TYPE: 9,
};

const library = (): Library => libraries().xpath() as Library;

function naturalType(value: Value): number {
  if (value.toArray) return TYPES.UNORDERED_NODE_ITERATOR_TYPE;
  if (value instanceof library().XNumber) return TYPES.NUMBER_TYPE;
  return (value as Value) instanceof library().XString ? TYPES.STRING_TYPE : TYPES.BOOLEAN_TYPE;
}

export class XPathResult {
  static {
    addConstants(this, TYPES);
  }

  readonly #value: Value;
  readonly #type: number;
  readonly #nodes: Node[];

  constructor(value: Value, type: number) {
    this.#value = value;
    this.#type = type || naturalType(value);
    if (this.#type > TYPES.BOOLEAN_TYPE && !value.toArray) throw typeError('The result is not a set of nodes.');
    this.#nodes = value.toArray?.() ?? [];
  }

  get resultType(): number {
    return this.#type;
  }
  get numberValue(): number {
    return this.#as(TYPES.NUMBER_TYPE).#value.numberValue();
  }
  get stringValue(): string {
    return this.#as(TYPES.STRING_TYPE).#value.stringValue();
  }
  get booleanValue(): boolean {
    return this.#as(TYPES.BOOLEAN_TYPE).#value.booleanValue();
  }
  get singleNodeValue(): Node | null {
    return this.#as(TYPES.ANY_UNORDERED_NODE_TYPE, TYPES.FIRST_ORDERED_NODE_TYPE).#nodes[0] ?? null;
  }
  get snapshotLength(): number {
    return this.#snapshot.length;
  }
  snapshotItem(index: number): Node | null {
    return this.#snapshot[index] ?? null;
  }
  iterateNext(): Node | null {
    return this.#as(TYPES.UNORDERED_NODE_ITERATOR_TYPE, TYPES.ORDERED_NODE_ITERATOR_TYPE).#nodes.shift() ?? null;
  }

  get #snapshot(): Node[] {
    return this.#as(TYPES.UNORDERED_NODE_SNAPSHOT_TYPE, TYPES.ORDERED_NODE_SNAPSHOT_TYPE).#nodes;
  }

  #as(...types: number[]): this {
    if (!types.includes(this.#type)) throw typeError('The result is of another type.');
    return this;
  }
}

export class XPathExpression {
  readonly #parsed: ReturnType<Library['parse']>;
  readonly #resolver: Resolver;

  constructor(text: string, resolver: Resolver) {
    this.#resolver = resolver;
    try {
      this.#parsed = library().parse(String(text));
    } catch {
      throw new DOMException(`'${text}' is not a valid XPath expression.`, 'SyntaxError');
    }
  }

  evaluate(node: Node, type = TYPES.ANY_TYPE): XPathResult {
    requireNode(node, 'evaluate');
    const resolver = this.#resolver;
    const namespaces = (prefix: string): unknown =>
      typeof resolver === 'function' ? resolver(prefix) : resolver?.lookupNamespaceURI(prefix);
    return new XPathResult(this.#parsed.evaluate({ node, namespaces, isHtml: isInHtmlDocument(node) }), type);
  }
}

export const xpathMembers: Members<object> = {
  createExpression: (text: string, resolver?: Resolver) => new XPathExpression(text, resolver),
  createNSResolver: (node: Node) => node,
  evaluate: (text: string, node: Node, resolver?: Resolver, type?: number) =>
    new XPathExpression(text, resolver).evaluate(node, type),
};

export class XPathEvaluator {
  static {
    Object.assign(this.prototype, xpathMembers);
  }
}
