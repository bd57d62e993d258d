import type { Style } from '../cascade/style';
import type { StyledNode } from '../cascade/styled-node';
import { computeColor } from '../css/colors';
import { parseLength, resolve } from '../css/lengths';
import { SIDES } from '../css/properties';
import { clipsOn, intersect } from '../geometry/clipping';
import { isModal } from '../geometry/hit-test';
import { mapRect } from '../geometry/matrix';
import { borderBoxOf } from '../layout/areas';
import type { Box } from '../layout/box';
import type { Rect } from '../layout/fragment';
import type { Page } from '../page';
import { drawControl } from './draw-control';
import { drawText, type HoldsSecret, mask, tag } from './svg';

const MARK = '#e11d48';

function colorOf(style: Style, name: string): string | undefined {
  const color = style.get(name);
  return color === 'currentcolor' ? style.get('color') : /^rgba\(.*, 0\)$/.test(color) ? undefined : color;
}

/** A gradient is drawn in its first colour. */
function fillOf(style: Style): string | undefined {
  const image = style.get('background-image').toLowerCase();
  const stops = image.includes('gradient(')
    ? (image.match(/#\w+|\b(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([^()]*\)|\w+/g) ?? [])
    : [];
  return stops.map(computeColor).find(Boolean) ?? colorOf(style, 'background-color');
}

function drawFrame(box: Box, style: Style, { x, y, width, height }: Rect): string {
  const rx =
    Math.min(resolve(parseLength(style.get('border-top-left-radius')) ?? 0, width), width / 2, height / 2) || undefined;
  const fill = fillOf(style);
  // A control with its default border is drawn as the platform would.
  if (style.sets('appearance') && /set$/.test(style.get('border-top-style'))) {
    return tag('rect', {
      x: x + 0.5,
      y: y + 0.5,
      width: width - 1,
      height: height - 1,
      rx: 2,
      fill: fill ?? 'none',
      stroke: '#767676',
    });
  }
  const background = fill ? tag('rect', { x, y, width, height, rx, fill }) : '';
  const { border } = box;
  const colors = SIDES.map((side) => colorOf(style, `border-${side}-color`));
  const line = border.top;
  if (line > 0 && SIDES.every((side, index) => border[side] === line && colors[index] === colors[0])) {
    const ring = {
      x: x + line / 2,
      y: y + line / 2,
      width: Math.max(0, width - line),
      height: Math.max(0, height - line),
      rx,
    };
    return background + tag('rect', { ...ring, fill: 'none', stroke: colors[0], 'stroke-width': line });
  }
  const strips = [
    { x, y, width, height: border.top },
    { x: x + width - border.right, y, width: border.right, height },
    { x, y: y + height - border.bottom, width, height: border.bottom },
    { x, y, width: border.left, height },
  ];
  return (
    background +
    strips
      .map((strip, index) =>
        strip.width && strip.height && colors[index] ? tag('rect', { ...strip, fill: colors[index] }) : '',
      )
      .join('')
  );
}

function drawBullet(box: Box, style: Style): string {
  const { display, font, lineHeight, rtl } = box.style;
  if (display !== 'list-item' || box.node?.tag !== 'li' || style.get('list-style-type') === 'none') return '';
  return tag('circle', {
    cx: rtl ? box.width + font.size : -font.size,
    cy: lineHeight / 2,
    r: font.size / 6,
    fill: style.get('color'),
  });
}

function shapesOf(box: Box, node: StyledNode, holdsSecret: HoldsSecret): string {
  const { style } = node;
  if (box.text) {
    const shown = holdsSecret(box.text.data) ? mask : String;
    return (box.pieces ?? []).map((piece) => drawText(shown(piece.text ?? ''), piece, box.style.font, style)).join('');
  }
  const frames = (box.pieces ?? [borderBoxOf(box)]).map((rect) => drawFrame(box, style, rect)).join('');
  return frames + (box.replaced ? drawControl(box, node, holdsSecret) : drawBullet(box, style));
}

function opacityOf(node: StyledNode | undefined): number {
  return node ? Number(node.style.get('opacity')) * opacityOf(node.parent) : 1;
}

/** Draws what is in the viewport, from back to front. */
export function draw(page: Page, mark: Rect | undefined, holdsSecret: HoldsSecret = () => false): string {
  const planes = page.planes();
  const { geometry, layout } = page;
  const screen = borderBoxOf(layout.viewport);
  const clipIds = new Map<string, string>();

  const drawBox = (box: Box): string => {
    const node = box.node ?? box.text?.parent;
    if (!node || node.style.sets('visibility')) return '';
    const matrix = geometry.matrixOf(box);
    let clip: Rect | undefined = screen;
    for (const { by, rect } of clipsOn(box)) clip &&= intersect(clip, mapRect(geometry.matrixOf(by), rect));
    const shapes = clip && intersect(clip, geometry.boundsOf(box)) ? shapesOf(box, node, holdsSecret) : '';
    if (!clip || !shapes) return '';
    const outline = tag('rect', { ...clip });
    if (!clipIds.has(outline)) clipIds.set(outline, `clip${clipIds.size}`);
    const opacity = opacityOf(node);
    const content = tag(
      'g',
      { transform: `matrix(${matrix.join(' ')})`, opacity: opacity < 1 ? opacity : undefined },
      shapes,
    );
    return `${tag('g', { 'clip-path': `url(#${clipIds.get(outline)})` }, content)}\n`;
  };

  const root = layout.viewport.children[0];
  const backgrounds = [root, root?.children.find(({ node }) => node?.tag === 'body')].map(
    (box) => box?.node && fillOf(box.node.style),
  );
  const canvas = ['white', backgrounds.find(Boolean)]
    .map((fill) => (fill ? tag('rect', { ...screen, fill }) : ''))
    .join('');
  const backdrop = tag('rect', { ...screen, opacity: 0.1 });
  const boxes = planes.map((plane) => (isModal(plane[0]) ? backdrop : '') + plane.map(drawBox).join('')).join('');
  const around = mark && { x: mark.x - 2, y: mark.y - 2, width: mark.width + 4, height: mark.height + 4, rx: 3 };
  const marked = around
    ? tag('rect', { ...around, fill: MARK, 'fill-opacity': 0.12, stroke: MARK, 'stroke-width': 3 })
    : '';
  const clips = [...clipIds].map(([outline, id]) => tag('clipPath', { id }, outline)).join('');
  const { width, height } = screen;
  const attributes = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return tag('svg', attributes, `\n${tag('defs', {}, clips)}\n${canvas}\n${boxes}${marked}\n`);
}
