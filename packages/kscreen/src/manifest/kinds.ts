// The classes that a manifest can name.
import { KRecyclerItem } from '../lists/item';
import { KAbsListView, KRecyclerView } from '../lists/recycler-view';
import { withSelector } from '../matchers/table';
import { KScreen } from '../views/screen';
import type { ScreenPart } from '../views/screen-part';
import { kindOf, type WidgetKind, widgetKinds } from '../widgets/kinds';

/** Any element that can hold others may be a list. */
const accepts = withSelector(':not(input, textarea, button, a, img, label, p, h1, h2, h3, h4, h5, h6)');

const listKinds = { KAbsListView: { class: KAbsListView, accepts }, KRecyclerView: { class: KRecyclerView, accepts } };

export type ViewKindName = keyof typeof widgetKinds | keyof typeof listKinds;
export type KindName = ViewKindName | 'KScreen' | 'KRecyclerItem';

export const viewKinds: Readonly<Record<ViewKindName, WidgetKind>> = { ...widgetKinds, ...listKinds };

export const LIST_KINDS = Object.keys(listKinds) as ViewKindName[];
export const PAGER_KIND = 'KViewPager';

/** The arguments of its constructor depend on its kind. */
export type PartClass = new (...args: unknown[]) => ScreenPart;

export function baseClassOf(kind: KindName): PartClass {
  return (kind === 'KScreen' ? KScreen : kind === 'KRecyclerItem' ? KRecyclerItem : viewKinds[kind].class) as PartClass;
}

/** The built-in class that a part is or extends, whichever copy of kscreen made it. */
export function kindOfPart(part: object): KindName {
  // Through the prototype, because a field may be named `constructor`.
  return kindOf(Object.getPrototypeOf(part) as object) ?? 'KScreen';
}

const builtInFields = new Map<string, ReadonlyMap<string, KindName>>();

/** The fields that a widget has of itself, such as a dialog's `title`, with their kinds. */
export function builtInFieldsOf(kind: string): ReadonlyMap<string, KindName> {
  let fields = builtInFields.get(kind);
  if (!fields) {
    const view = Object.hasOwn(viewKinds, kind) ? new viewKinds[kind as ViewKindName].class(accepts) : {};
    fields = new Map(Object.entries<object>(view).map(([name, part]) => [name, kindOfPart(part)]));
    builtInFields.set(kind, fields);
  }
  return fields;
}
