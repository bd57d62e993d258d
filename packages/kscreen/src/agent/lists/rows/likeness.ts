// Whether elements look as if one template made them.
import { dom } from '../../dom/standard';
import { childrenOf, styleOf } from '../../dom/tree';
import { hasOwnText, isBare } from './markup';

/** Classes that set a style, and say nothing of what an element is. */
const UTILITY =
  /^(.*:.*|flex|grid|block|relative|absolute|sticky|truncate|clearfix|-?[mp][trblxy]?-.*|(border|rounded|shadow)(-.*)?|([dwh]|flex|grid|gap|items|justify|align|text|font|bg|space|top|min|max)-.*)$/;

export interface Template {
  readonly tag: string;
  /** Less any numbers in them. */
  readonly classes: readonly string[];
  /** The tags of its children. */
  readonly inside: string;
  /** The names that the app gave its children. */
  readonly partNames: string;
}

/** The app's own element, inside the nameless wrapper that a library puts around it. */
export function appElementOf(slot: Element): Element {
  const [inner, second] = isBare(slot) ? childrenOf(slot) : [];
  return !inner || second || hasOwnText(slot) || styleOf(inner).display.startsWith('inline') ? slot : inner;
}

const classesOf = (element: Element): string[] =>
  (dom.getAttribute(element, 'class') ?? '').replace(/\d+/g, '').split(/\s+/).filter(Boolean);

export function templateOf(element: Element): Template {
  const children = childrenOf(element);
  return {
    tag: dom.localName(element),
    classes: classesOf(element),
    inside: children.map(dom.localName).join(),
    partNames: children
      .flatMap((child) => dom.getAttribute(child, 'data-testid')?.replace(/\d+/g, '') ?? classesOf(child).slice(0, 1))
      .join(),
  };
}

export const isUtility = (name: string): boolean => UTILITY.test(name);

/** Whether all its classes only tell its state, or its turn in a pattern. */
export const isOnlyState = ({ classes }: Template): boolean =>
  classes.every((name) =>
    /^(is-)?(selected|active|current|odd|even|first|last|done|completed|checked|(un)?read|highlight(ed)?)$/.test(name),
  );

export const hasClass = ({ classes }: Template): boolean => classes.length > 0;

/** Elements are of one family if they have any of these in common. With no class to go by, their insides must agree. */
function marksOf(template: Template): string[] {
  const { tag, classes, inside } = template;
  if (!hasClass(template)) return [`${tag}>${inside}`];
  return [`${tag}.${classes.join('.')}`, ...classes.filter((name) => !isUtility(name))];
}

/** Some templates, and which others are like them. */
export class Family {
  readonly templates: readonly Template[];
  readonly #tally = new Map<string, number>();
  /** The classes that all members have. */
  readonly #common: readonly string[];

  constructor(templates: readonly Template[]) {
    const distinct = new Map(templates.map((one) => [`${one.tag} ${one.classes} ${one.inside} ${one.partNames}`, one]));
    this.templates = [...distinct.values()];
    for (const mark of templates.flatMap(marksOf)) this.#tally.set(mark, (this.#tally.get(mark) ?? 0) + 1);
    this.#common =
      templates[0]?.classes.filter((name) => this.templates.every((one) => one.classes.includes(name))) ?? [];
  }

  /** How many of these are like the template. One that is among them counts itself. */
  countLike(template: Template): number {
    return Math.max(...marksOf(template).map((mark) => this.#tally.get(mark) ?? 0));
  }

  /** Whether the template's classes make it a member. */
  hasByClass(template: Template): boolean {
    const hasCommon = this.#common.length > 0 && this.#common.every((name) => template.classes.includes(name));
    return hasClass(template) && (this.countLike(template) > 0 || (hasCommon && this.hasTag(template)));
  }

  hasTag({ tag }: Template): boolean {
    return this.templates.some((one) => one.tag === tag);
  }

  /** Whether a member has the same children, under the same names. */
  hasNamedParts({ inside, partNames }: Template): boolean {
    return partNames !== '' && this.templates.some((one) => one.inside === inside && one.partNames === partNames);
  }

  hasInside({ inside }: Template): boolean {
    return this.templates.some((one) => one.inside === inside);
  }
}

/** The names and sizes of an element and of its first descendants. It is the same for most rows of a list. */
export function formOf(element: Element, depth: number = 3): string {
  const children = childrenOf(element);
  const own = `${dom.localName(element)}.${dom.getAttribute(element, 'class')?.replace(/\d+/g, '')}*${children.length}`;
  const inner = depth > 0 ? children[0] : undefined;
  return inner ? `${own}>${formOf(inner, depth - 1)}` : own;
}
