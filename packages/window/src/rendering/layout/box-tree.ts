import { shownChildren } from '../cascade/rendered';
import type { Style } from '../cascade/style';
import { type StyledNode, StyledText } from '../cascade/styled-node';
import { HORIZONTAL } from '../css/writing-modes';
import { Box } from './box';
import { anonymousStyle, boxStyleOf, type Model } from './box-style';
import { collapseBorders } from './table-grid';
import { innerStyleOf, styleIn, turnsIn } from './turned-style';

const TABLE_PARTS: ReadonlySet<Model> = new Set(['row-group', 'row', 'cell', 'caption', 'column']);
const isTablePart = (box: Box): boolean => !box.text && box.style.model !== 'flow' && TABLE_PARTS.has(box.style.model);
export const isBlank = (box: Box): boolean => box.text !== undefined && !/[^ \t\n\r\f]/.test(box.text.data);

export const orderOf = (box: Box): number => (box.style.outOfFlow ? 0 : box.style.order);

function release(box: Box): void {
  const source = box.node ?? box.text;
  if (source?.box === box) source.box = undefined;
  for (const child of box.children) if (child.parent === box) release(child);
}

function setChildren(parent: Box, children: Box[]): void {
  const { model } = parent.style;
  const isItem = model === 'flex' || model === 'grid';
  for (const child of children) {
    child.parent = parent;
    child.isItem = isItem;
  }
  const reorders = isItem && children.some((child) => child.style.order !== 0);
  parent.unordered = reorders ? children : undefined;
  parent.children = reorders ? children.toSorted((a, b) => orderOf(a) - orderOf(b)) : children;
  if (model === 'table') collapseBorders(parent);
}

/** Puts each run of the boxes that `belongs` picks into an anonymous box. Runs of blank text are dropped. */
function wrapRuns(boxes: readonly Box[], belongs: (box: Box) => boolean, display: string, style: Style): Box[] {
  const result: Box[] = [];
  let run: Box[] = [];
  const flush = (): void => {
    if (!run.every(isBlank)) {
      const wrapper = new Box(anonymousStyle(display, style));
      setChildren(wrapper, fitted(run, wrapper.style.model, style));
      result.push(wrapper);
    }
    run = [];
  };
  for (const box of boxes) {
    if (belongs(box) || (run.length > 0 && isBlank(box))) run.push(box);
    else {
      flush();
      result.push(box);
    }
  }
  flush();
  return result;
}

const lacks = (test: (model: Model) => boolean) => (box: Box) =>
  box.text !== undefined || (!box.style.outOfFlow && !test(box.style.model));

/** Adds the anonymous boxes that a container of this model needs around such children. */
function fitted(boxes: Box[], model: Model, style: Style): Box[] {
  switch (model) {
    case 'flex':
    case 'grid':
      return wrapRuns(boxes, (box) => box.text !== undefined, 'block', style);
    case 'table':
      return wrapRuns(
        boxes,
        lacks((each) => each === 'row-group' || each === 'caption' || each === 'column'),
        'table-row-group',
        style,
      );
    case 'row-group':
      return wrapRuns(
        boxes,
        lacks((each) => each === 'row'),
        'table-row',
        style,
      );
    case 'row':
      return wrapRuns(
        boxes,
        lacks((each) => each === 'cell'),
        'table-cell',
        style,
      );
    case 'column':
      return boxes.filter(isTablePart);
    default:
      return boxes.some(isTablePart) ? wrapRuns(boxes, isTablePart, 'table', style) : boxes;
  }
}

function collect(node: StyledNode, boxes: Box[], frame: string): Box[] {
  for (const child of shownChildren(node)) {
    if (child instanceof StyledText) {
      boxes.push((child.box ??= new Box(boxStyleOf(node.style), undefined, child)));
      continue;
    }
    const style = boxStyleOf(child.style);
    if (style.display === 'contents') collect(child, boxes, frame);
    else if (style.display !== 'none') boxes.push(child.box ?? createBox(child, frame));
  }
  return boxes;
}

export function createBox(node: StyledNode, frame = HORIZONTAL): Box {
  const box = new Box(styleIn(boxStyleOf(node.style), frame), node);
  node.box = box;

  buildChildren(box, node);
  return box;
}

/** Makes a box's children agree with its node's. Those that stay keep their layout. */
export function buildChildren(box: Box, node: StyledNode): void {
  const old = ownChildren(box);
  for (const child of old) child.parent = undefined;
  const style = boxStyleOf(node.style);
  box.turned = !box.replaced && turnsIn(style, box.style.frame) ? new Box(innerStyleOf(style)) : undefined;
  const holder = box.turned ?? box;
  const boxes = collect(node, [], holder.style.frame);
  setChildren(
    holder,
    box.replaced ? boxes.filter((child) => !child.text) : fitted(boxes, holder.style.model, node.style),
  );
  if (box.turned) setChildren(box, [box.turned]);
  for (const child of old) if (!child.parent) release(child);
}

/** The children that have a node, looking through anonymous boxes. */
function ownChildren(box: Box): readonly Box[] {
  const isAnonymous = (child: Box): boolean => !child.node && !child.text;
  return box.children.some(isAnonymous)
    ? box.children.flatMap((child) => (isAnonymous(child) ? ownChildren(child) : child))
    : box.children;
}

/** Drops a node's box, so that the next build makes a new one. */
export function discardBox(node: StyledNode): void {
  if (node.box) release(node.box);
}
