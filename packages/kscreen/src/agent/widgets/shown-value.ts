// What a spinner shows as chosen. A searchable one keeps its input empty, and draws the value behind it or before it.
import { selectors } from '../../protocol/widgets';
import { isTextControl, referencedBy } from '../dom/controls';
import { boxOf, hasArea, intersect, textBox } from '../dom/geometry';
import { dom } from '../dom/standard';
import { TextReader } from '../dom/text';
import {
  childNodesOf,
  childrenOf,
  containsDeep,
  isElement,
  parentOf,
  selfAndAncestors,
  styleOf,
  TEXT_NODE,
} from '../dom/tree';
import { isVisible } from '../dom/visibility';
import { hasOwnText } from '../lists/rows/markup';
import type { Look } from '../matching/look';
import { hasFrame, isPainted } from './drawing';
import { drawnOptions } from './drawn-options';
import { isChosen, labelOfOption, plainTextOf } from './options';
import { isList, LIST, popupOf, saysSeveral } from './popup';
import { hasRoomForMore, mayBeWindow } from './undrawn';
import { hasSize, inside, isHidden, unfit } from './widget';

/** How far above a combobox's input its library may draw the chosen value. */
const VALUE_LEVELS = 3;
const BUTTON = 'button, [role=button]';

/** The element in which the value is drawn, and a way to read only that. */
interface Display {
  readonly holder: Element;
  readonly text: TextReader;
}

const inputOf = (control: Element): Element | undefined =>
  isTextControl(control) ? control : inside(control, selectors.field)[0];

/** A field that is hidden whole has the value that it would show. */
const hasText = (part: Element, { holder, text }: Display): boolean =>
  text.textOf(part) !== '' && (isVisible(part) || !isVisible(holder));

const isChip = (element: Element): boolean =>
  isPainted(element) || childrenOf(element).some((child) => dom.matches(child, BUTTON));

function chipsIn(element: Element, display: Display): Element[] {
  if (hasOwnText(element)) return [];
  const parts = childrenOf(element).filter((child) => hasText(child, display));
  const classes = new Set(parts.map((part) => dom.getAttribute(part, 'class')));
  const areAlike = parts.length > 1 && classes.size === 1 && !classes.has(null);
  return parts.flatMap((part) => (areAlike || isChip(part) ? part : chipsIn(part, display)));
}

/** Leaves out what names the field, explains it or works it. */
function valueReader(holder: Element, control: Element): TextReader {
  const names = referencedBy(control, 'aria-labelledby').filter((one) => !containsDeep(control, one));
  const others = inside(
    holder,
    `[aria-hidden=true], ${LIST}, label, legend, button, [role=button][aria-haspopup], [aria-live], [role=alert]`,
  );
  const omitted = new Set([...names, ...others, popupOf(control) ?? []].flat());
  return new (class extends TextReader {
    override textOf(element: Element): string {
      return omitted.has(element) ? '' : super.textOf(element);
    }
  })(omitted);
}

/** `layer` is the input, or the child of the holder that it is in. */
function drawsValue(display: Display, layer: Element, input: Element, control: Element): boolean {
  const { holder } = display;
  const nodes = childNodesOf(holder);
  const own = boxOf(layer);
  // An input with a frame of its own is a whole field, and the text beside it is something else.
  const isInOneField = !hasFrame(input) || saysSeveral(control);
  return nodes.some((node, index) => {
    const isText = dom.nodeType(node) === TEXT_NODE && /\S/.test((node as Text).data);
    if (node === layer || !(isText || (isElement(node) && hasText(node, display)))) return false;
    const box = isElement(node) ? boxOf(node) : textBox(node as Text);
    if (isHidden(input) || !hasSize(input) || (box && hasArea(intersect(box, own)))) return true;
    const isLevel = box !== undefined && box.y < own.y + own.height && own.y < box.y + box.height;
    const isBefore = index < nodes.indexOf(layer) && (isLevel || styleOf(holder).flexWrap === 'wrap');
    return isBefore && (isInOneField || (isElement(node) && inside(node, BUTTON).length > 0));
  });
}

function displayOf(control: Element): Display | undefined {
  const input = inputOf(control);
  for (const layer of input ? selfAndAncestors(input).slice(0, VALUE_LEVELS) : []) {
    const holder = parentOf(layer);
    // What lies outside the field's frame, or beside another field too, is not its value.
    if (!holder || (layer !== input && hasFrame(layer))) return undefined;
    if (inside(holder, selectors.field).some((one) => one !== input && hasSize(one) && isVisible(one)))
      return undefined;
    const display = { holder, text: valueReader(holder, control) };
    if (drawsValue(display, layer, input as Element, control)) return display;
  }
  return undefined;
}

/** The chips in which a combobox shows several values, by their texts. */
export function chipsOf(control: Element): Map<string, Element> {
  const display = isList(control) ? undefined : displayOf(control);
  return new Map(display ? chipsIn(display.holder, display).map((chip) => [display.text.textOf(chip), chip]) : []);
}

/** What takes a chip away: its button, or else the icon at its end. */
export function removerOf(chip: Element): Element | undefined {
  return inside(chip, BUTTON).at(-1) ?? inside(chip, 'svg').at(-1);
}

function chosenIn(list: Element, look: Look): string {
  const options = drawnOptions(list);
  const chosen = options.filter(isChosen);
  const mayLackSome = dom.localName(list) !== 'select' && (chosen.length === 0 || saysSeveral(list));
  if (mayLackSome && mayBeWindow(options, list) && hasRoomForMore(options, list))
    throw unfit(list, look, 'It draws only some of its options, so what is chosen cannot be told.');
  return chosen.map((one) => labelOfOption(one)).join(', ');
}

/** What the closed widget shows: its chosen options, or the placeholder that it draws. */
export function shownBy(control: Element, look: Look): string {
  if (isList(control)) return chosenIn(control, look);
  const input = inputOf(control);
  if (!input) return plainTextOf(control, LIST);
  const typed = look.text.textOf(input);
  const display = typed !== '' && isVisible(input) ? undefined : displayOf(control);
  if (!display) return typed;
  return [...chipsOf(control).keys()].join(', ') || display.text.textOf(display.holder);
}
