import type { Json } from '../../protocol/matcher';
import type { PropertyName, PropertyValue } from '../../protocol/properties';
import type { Entry } from '../../protocol/widgets';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { closest, containsDeep, descendantsOf, styleOf } from '../dom/tree';
import { concealmentOf, isClippedAway, isOutOfReach } from '../dom/visibility';
import { describeElement } from '../explaining/element';
import type { Look } from '../matching/look';
import { Miss } from '../miss';

export type WidgetReaders = {
  readonly [Name in PropertyName]?: (control: Element, look: Look) => PropertyValue<Name>;
};

/** How one kind of widget is read. */
export interface Widget {
  /** What it is, to follow "is not": `a text field`. */
  readonly noun: string;
  /** The real controls that the element is, holds or labels. A widget needs exactly one. */
  controls(node: Element): Element[];
  /** Properties of any element that are read from the control, besides its state and name. */
  readonly ofControl?: readonly PropertyName[];
  /** What it knows of its own, or reads in its own way. */
  readonly readers?: WidgetReaders;
  /** What a person sees of a control that may itself be unseen. */
  drawing?(control: Element): Element;
  /** Input goes to the element that the matcher names, and not to its control. */
  readonly isPressedWhole?: boolean;
  options?(control: Element, look: Look): Element[];
  entry?(control: Element, look: Look): Entry;
  /** Gives a native control a value, with no events. */
  commit?(control: Element, value: Json, look: Look): void;
}

/** The miss for a widget that cannot do or tell what is asked. */
export function unfit(node: Element, look: Look, summary: string, details: () => string[] = () => []): Miss {
  return new Miss('ASSERTION_FAILED', summary, () => ({
    details: [`View: ${describeElement(node, look)}`, ...details()],
    box: boxOf(node),
  }));
}

/** Out of a person's reach. A transparent element is not: it often lies over its own drawing. */
export const isHidden = (element: Element): boolean => isOutOfReach(concealmentOf(element));

/** A control that is kept for screen readers alone is at most this big, or this far off the page. */
const SPECK = 2;
const PARKED = -1000;

/** Whether the element takes up a place in the page, as one that is kept for screen readers alone does not. */
export function hasSize(element: Element): boolean {
  const { x, width, height } = boxOf(element);
  const isParked = x + width < PARKED && styleOf(element).position === 'absolute';
  return width > SPECK && height > SPECK && !isParked && !isClippedAway(element);
}

/** Whether the element has a face of its own to press, once it is scrolled to. */
export const isPressable = (element: Element): boolean =>
  !isHidden(element) && hasSize(element) && styleOf(element).pointerEvents !== 'none';

export const labelElementsOf = (control: Element): Element[] => Array.from((control as HTMLInputElement).labels ?? []);

export const inside = (node: Element, selector: string): Element[] =>
  descendantsOf(node).filter((element) => dom.matches(element, selector));

export const outermost = (elements: Element[]): Element[] =>
  elements.filter((element) => !elements.some((other) => other !== element && containsDeep(other, element)));

/** Those that pass the test, or all of them if none does. */
export function preferring(elements: Element[], test: (element: Element) => boolean): Element[] {
  const passing = elements.length > 1 ? elements.filter(test) : elements;
  return passing.length > 0 ? passing : elements;
}

export function numberAttribute(element: Element, name: string): number | undefined {
  const number = Number.parseFloat(dom.getAttribute(element, name) ?? '');
  return Number.isFinite(number) ? number : undefined;
}

/** Libraries keep a twin of a control, hidden from screen readers, for forms to submit or to measure text with. */
export function controlsIn(node: Element, selector: string): Element[] {
  const hider = (element: Element): Element | undefined => closest(element, '[aria-hidden=true]');
  return preferring(outermost(inside(node, selector)), (one) => hider(one) === hider(node));
}

/** Finds controls by a selector: the element itself, what it wraps, or what it labels. */
export function controlsLike(selector: string): (node: Element) => Element[] {
  return (node) => {
    if (dom.matches(node, selector)) return [node];
    const exposed = controlsIn(node, selector);
    if (exposed.length > 0) return preferring(exposed, (one) => !isHidden(one));
    const labelled = (closest(node, 'label') as HTMLLabelElement | undefined)?.control;
    return labelled && dom.matches(labelled, selector) ? [labelled] : [];
  };
}

/** Sets an input's value past any setter on the element itself, as the browser does. React ignores any other change. */
export function setInputValue(control: Element, value: string): void {
  Reflect.set(Object.getPrototypeOf(control) as object, 'value', value, control);
}
