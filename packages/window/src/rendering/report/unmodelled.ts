import { localSourceOf } from '../../image-size';
import { composedParent } from '../cascade/match-state';
import { sheetOf, sheetOwnersIn } from '../cascade/sheet-sources';
import type { StyledNode } from '../cascade/styled-node';
import { isSvg } from '../cascade/attribute-hints';
import { MAX_TRACKS } from '../layout/grid-syntax';
import type { Page } from '../page';

/** Properties with no model or only a part of one, and the values that are modelled all the same. */
const GAPS: readonly (readonly [name: string, modelled: RegExp])[] = [
  ['writing-mode', /^horizontal-tb$/],
  ['column-count', /^(auto|1)$/],
  ['column-width', /^auto$/],
  ['zoom', /^(1|normal|100%)$/],
  ['perspective', /^none$/],
  ['backface-visibility', /^visible$/],
  ['transform', /^(?!.*perspective)/],
  ['clip-path', /^(none$|(inset|rect|xywh|circle|ellipse|polygon)\(.*\)$)/],
  ['display', /^(?!ruby|-webkit)/],
  ['grid-template-columns', /^(?!.*(subgrid|fit-content))/],
  ['grid-template-rows', /^(?!.*(subgrid|fit-content))/],
  ...['position-anchor', 'position-area', 'offset-path', 'shape-outside', 'field-sizing'].map(
    (name) => [name, /^(none|fixed|)$/] as const,
  ),
];

function gapsOf(node: StyledNode): string[] {
  const { style, element, tag, parent } = node;
  const gaps = GAPS.filter(([name, modelled]) => !modelled.test(style.get(name))).map(
    ([name]) => `${name}: ${style.get(name)}`,
  );
  const isUnsized = style.get('width') === 'auto' || style.get('height') === 'auto';
  const isUnloaded = element.hasAttribute('src') && (tag === 'video' || (tag === 'img' && !localSourceOf(element)));
  if (isUnloaded && isUnsized) gaps.push(`the natural size of <${tag}>`);
  if (
    style
      .get('grid-template-rows')
      .match(/(?<=repeat\()\d+/g)
      ?.some((count) => Number(count) > MAX_TRACKS)
  )
    gaps.push(`a grid of more than ${MAX_TRACKS} tracks`);
  if (isSvg(element) && parent?.tag === 'svg') gaps.push('the shapes inside <svg>');
  return [...gaps, ...(node.matches.unmodelled ?? [])];
}

/** What bears on an element's box and is not modelled: on the element, on its ancestors, or in sheets never loaded. */
export function unmodelled(element: Element, page: Page): string[] {
  const found: string[] = [];
  for (let each: Element | null = element; each; each = composedParent(each)) {
    const node = page.nodeOf(each);
    if (node) found.push(...gapsOf(node));
  }
  for (const root of new Set([page.window.document, page.nodeOf(element)?.root ?? page.window.document])) {
    const links = sheetOwnersIn(root).filter((owner) => owner.localName === 'link' && !sheetOf(owner));
    found.push(...links.map((link) => `the style sheet ${link.getAttribute('href')}, which is not loaded`));
    found.push(...page.styles.rules.of(root).sheets.flatMap(({ imports }) => imports));
  }
  return [...new Set(found)];
}
