// Reads a widget's state from its real control. An element of the wrong kind is a miss, so that no denial passes on it.
import { type PropertyName } from '../../protocol/properties';
import { quote } from '../../protocol/text';
import type { WidgetName } from '../../protocol/widgets';
import { disabledBy } from '../dom/controls';
import { describeElement } from '../explaining/element';
import type { Look, Subject } from '../matching/look';
import { type Reader, readers } from '../matching/readers';
import { Miss } from '../miss';
import { widgets } from './table';
import { unfit, type Widget } from './widget';

const OF_ANY_CONTROL: readonly PropertyName[] = ['enabled', 'focused', 'checked', 'name', 'label', 'hint', 'value'];

const OF_WHAT_IS_SEEN: readonly PropertyName[] = [
  'visible',
  'invisible',
  'displayed',
  'completelyDisplayed',
  'displayedPercent',
  'clickable',
];

export interface Control {
  readonly widget: Widget;
  readonly control: Element;
}

/** The widget that the call was made on, and its one real control. */
export function controlOf(look: Look): Control {
  const { node, widget: name } = look.subject as Subject;
  const widget = widgets[name];
  const found = widget.controls(node);
  if (found.length === 1) return { widget, control: found[0] as Element };
  if (found.length === 0) throw unfit(node, look, `The view is not ${widget.noun}, and holds none.`);
  throw unfit(node, look, `The view holds ${found.length} controls that are ${widget.noun}. Match one of them.`, () =>
    found.slice(0, 8).map((one) => `  ${describeElement(one, look)}`),
  );
}

function widgetAt(element: Element, look: Look): Widget | undefined {
  return look.subject?.node === element ? widgets[look.subject.widget] : undefined;
}

/** The element that has this property on behalf of the given one. */
export function holderOf(element: Element, name: PropertyName, look: Look): Element {
  const widget = widgetAt(element, look);
  const isOfControl = widget && (OF_ANY_CONTROL.includes(name) || widget.ofControl?.includes(name));
  if (isOfControl) return controlOf(look).control;
  return (OF_WHAT_IS_SEEN.includes(name) && widget?.drawing?.(element)) || element;
}

export function read(element: Element, name: PropertyName, look: Look, argument: string): unknown {
  if (name === 'widget' && Object.hasOwn(widgets, argument)) {
    return widgets[argument as WidgetName].controls(element).length === 1;
  }
  // A wrapper or a drawing is not disabled itself.
  if (name === 'clickable' && widgetAt(element, look)?.controls(element).some(disabledBy)) return false;
  const own = widgetAt(element, look)?.readers?.[name];
  if (own) return own(controlOf(look).control, look);
  const reader = (readers as Partial<Record<PropertyName, Reader<PropertyName>>>)[name];
  if (reader) return reader(holderOf(element, name, look), look, argument);
  throw new Miss(
    'INVALID_MATCHER',
    `Only a widget has the property ${quote(name)}, and this view is not one that does.`,
  );
}
