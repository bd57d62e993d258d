import { Random } from './random';
import { boxStyle, containerStyle, itemStyle } from './styles';

interface Tree {
  tag: string;
  attributes: string[];
  style: string[];
  children: (Tree | string)[];
}

export interface GeneratedPage {
  /** Without text, no box's size depends on a font's letters. */
  hasText: boolean;
  rules: string[];
  body: Tree;
}

const WORDS = 'Save|the|note|number|42|before|closing|a|long-running|window|of|Inbox|messages'.split('|');
const CLASSES = 'a|b|c|d|e|f';

class Generator {
  constructor(
    private random: Random,
    private hasText: boolean,
  ) {}

  private text() {
    return this.hasText && this.random.chance(0.7)
      ? [this.random.times(1, 6, () => this.random.pick(WORDS)).join(' ')]
      : [];
  }

  private attributes() {
    const { random } = this;
    return [
      ...(random.chance(0.35) ? [`class="${random.times(1, 2, () => random.of(CLASSES)).join(' ')}"`] : []),
      ...(random.chance(0.02) ? [random.of('hidden|inert|dir="rtl"')] : []),
    ];
  }

  private leaf(parentKind: string): Tree {
    const { random } = this;
    const tag = random.chance(0.75) ? 'div' : random.of(this.hasText ? 'span|button|input|p|h2|a' : 'canvas|button|p');
    const style = [...boxStyle(random, tag === 'div' ? 0.75 : 0.4), ...itemStyle(random, parentKind)];
    return { tag, attributes: this.attributes(), style, children: tag === 'input' ? [] : this.text() };
  }

  private table(depth: number, parentKind: string): Tree {
    const { random } = this;
    const columns = random.int(1, 3);
    const maybe = (chance: number, text: string) => (random.chance(chance) ? [text] : []);
    const cell = (): Tree => ({
      tag: random.of('td|td|td|th'),
      attributes: maybe(0.1, `${random.of('colspan|rowspan')}="2"`),
      style: [
        ...maybe(0.3, `width: ${random.of('40px|90px|25%|50%')}`),
        ...maybe(0.2, `height: ${random.int(10, 60)}px`),
        ...maybe(0.3, `padding: ${random.int(0, 8)}px`),
        ...maybe(0.3, 'border: 1px solid'),
        ...maybe(0.15, `vertical-align: ${random.of('top|bottom')}`),
      ],
      children: random.chance(0.5) && this.hasText ? this.text() : [this.element(depth + 2, 'block')],
    });
    const row = (): Tree => ({
      tag: 'tr',
      attributes: [],
      style: maybe(0.2, 'height: 40px'),
      children: random.times(columns, columns, cell),
    });
    const style = [
      ...boxStyle(random, 0.3),
      ...itemStyle(random, parentKind),
      ...maybe(0.4, random.of('border-collapse: collapse|border-spacing: 0|border-spacing: 6px 3px')),
      ...maybe(0.2, 'table-layout: fixed'),
    ];
    return {
      tag: 'table',
      attributes: [],
      style,
      children: [{ tag: 'tbody', attributes: [], style: [], children: random.times(1, 3, row) }],
    };
  }

  element(depth: number, parentKind: string): Tree {
    const { random } = this;
    if (random.chance(depth * 0.27)) return this.leaf(parentKind);
    const kind = random.of('block|block|block|block|flex|flex|flex|grid|grid|table');
    if (kind === 'table') return this.table(depth, parentKind);
    const style = [...containerStyle(random, kind), ...boxStyle(random, 0.35), ...itemStyle(random, parentKind)];
    const attributes = [
      ...this.attributes(),
      ...(style.some((each) => each.startsWith('overflow')) ? this.scroll(0.6) : []),
    ];
    return { tag: 'div', attributes, style, children: random.times(1, 4, () => this.element(depth + 1, kind)) };
  }

  /** The probe scrolls an element by this attribute. */
  scroll(chance: number) {
    return this.random.chance(chance) ? [`data-scroll="${this.random.int(-60, 60)} ${this.random.int(-40, 200)}"`] : [];
  }

  rule() {
    const { random } = this;
    const name = () => `.${random.of(CLASSES)}`;
    const selector = random.pick([
      name(),
      name(),
      `div${name()}`,
      `${name()} ${name()}`,
      `${name()} > div`,
      `${name()} + *`,
      `${name()}:nth-child(odd)`,
      `${name()}:not(:last-child)`,
      `:where(${name()}, ${name()})`,
      `div:has(> ${name()})`,
    ]);
    const declarations = boxStyle(random, 0.2).map((each) => (random.chance(0.1) ? `${each} !important` : each));
    const rule = `${selector} { ${declarations.join('; ')} }`;
    if (random.chance(0.25)) return `@media (${random.of('min|max')}-width: ${random.int(500, 1100)}px) { ${rule} }`;
    return random.chance(0.1) ? `@layer ${random.of('base|theme')} { ${rule} }` : rule;
  }
}

export function generatePage(seed: number): GeneratedPage {
  const random = new Random(seed * 7919);
  const hasText = seed % 2 === 1;
  const generator = new Generator(random, hasText);
  const resets = [
    'html, body { height: 100% }',
    'body { margin: 0 }',
    '* { box-sizing: border-box }',
    'body { font: 14px Arial }',
  ];
  return {
    hasText,
    rules: [
      ':root { --unit: 8px }',
      ...resets.filter(() => random.chance(0.4)),
      ...random.times(0, 6, () => generator.rule()),
    ],
    body: {
      tag: 'body',
      attributes: [...(random.chance(0.15) ? ['dir="rtl"'] : []), ...generator.scroll(0.4)],
      style: [],
      children: random.times(1, 3, () => generator.element(0, 'block')),
    },
  };
}

function markup(tree: Tree | string): string {
  if (typeof tree === 'string') return tree;
  const attributes = [...tree.attributes, ...(tree.style.length > 0 ? [`style="${tree.style.join('; ')}"`] : [])];
  const end = tree.tag === 'input' ? '' : `</${tree.tag}>`;
  return `<${[tree.tag, ...attributes].join(' ')}>${tree.children.map(markup).join('')}${end}`;
}

export function toHtml({ rules, body }: GeneratedPage) {
  return `<!doctype html><html><head><style>${rules.join('\n')}</style></head>${markup(body)}</html>`;
}
