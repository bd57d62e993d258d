import type { Subject } from '../css/subject';

const SIZED = new Set('img canvas video iframe embed object svg table td th col colgroup tr hr'.split(' '));
const ALIGNED = new Set('div p td th tr h1 h2 h3 h4 h5 h6'.split(' '));
const SVG_STYLES = ['display', 'visibility', 'opacity', 'pointer-events'];

/** The attributes that stand for CSS. The table's own also style its cells. */
export const HINT_ATTRIBUTES: ReadonlySet<string> = new Set([
  ...'width height align cellspacing cellpadding border'.split(' '),
  ...SVG_STYLES,
]);

function length(element: Element | null, attribute: string): string | undefined {
  const match = /^\s*([\d.]+)(%|r?em)?/.exec(element?.getAttribute(attribute) ?? '');
  return match ? `${match[1]}${match[2] ?? 'px'}` : undefined;
}

export const isSvg = (element: Element): boolean => element.namespaceURI === 'http://www.w3.org/2000/svg';

/** The CSS that an element's presentational attributes stand for. */
export function hintsOf({ element, tag }: Subject): string {
  let css = '';
  const add = (name: string, value: string | null | undefined): void => {
    if (value && !value.includes(';')) css += `${name}:${value};`;
  };
  if (ALIGNED.has(tag) && element.hasAttribute('align')) add('text-align', `-webkit-${element.getAttribute('align')}`);
  if (isSvg(element)) for (const name of SVG_STYLES) add(name, element.getAttribute(name));
  // A canvas's attributes give its natural size instead.
  if (!SIZED.has(tag) || tag === 'canvas') return css;
  add('width', length(element, 'width'));
  add('height', length(element, 'height'));
  if (tag === 'table') {
    add('border-spacing', length(element, 'cellspacing'));
    add('border', length(element, 'border')?.concat(' outset'));
  } else if (tag === 'td' || tag === 'th') {
    const table = element.closest('table');
    add('padding', length(table, 'cellpadding'));
    if (parseFloat(length(table, 'border') ?? '') > 0) add('border', '1px inset');
  }
  return css;
}
