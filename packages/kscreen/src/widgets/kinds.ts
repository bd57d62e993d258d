// The built-in kinds of view, for manifests and the command line.
import { property } from '../matchers/property';
import { withSelector } from '../matchers/table';
import { equalTo } from '../matchers/values';
import type { Matcher } from '../protocol/matcher';
import { selectors } from '../protocol/widgets';
import { KView } from '../views/view';
import { TRAITS, type Traits } from '../views/view-base';
import * as table from './table';

const classes = { KView, ...table };

export type WidgetKindName = keyof typeof classes;

export interface WidgetKind {
  readonly class: new (matcher: Matcher) => KView;
  /** The elements that it can work on: its control, and a label or a wrapper of one. */
  readonly accepts: Matcher;
  /** The elements that plainly are one, for a scaffold. Of the kinds that fit an element, take the most derived. */
  readonly typical?: Matcher;
}

const TYPICAL: Partial<Record<WidgetKindName, string>> = {
  KAlertDialog: selectors.dialog,
  KButton: `button, summary, a[href], [role=button], [role=link], input[type=submit i], input[type=button i]`,
  KCheckBox: `input[type=checkbox i], input[type=radio i], [role=checkbox], [role=radio], [role=switch]`,
  KDatePicker: 'input[type=date i], input[type=datetime-local i]',
  KEditText: selectors.field,
  KImageView: 'img, [role=img]',
  KNavigationView: 'nav, [role=navigation]',
  KProgressBar: selectors.progress,
  KRadioGroup: '[role=radiogroup]',
  KSearchView: 'input[type=search i], [role=searchbox]',
  KSeekBar: selectors.slider,
  KSpinner: selectors.spinner,
  KSwitch: '[role=switch]',
  KTabLayout: '[role=tablist]',
  KTimePicker: 'input[type=time i]',
  KViewPager: '[aria-roledescription=carousel i]',
};

function kindFor(name: WidgetKindName): WidgetKind {
  const { widget } = classes[name][TRAITS];
  const typical = TYPICAL[name];
  return {
    class: classes[name],
    // Anything can be clicked and has a text, so only a widget with a control of its own can be of the wrong kind.
    accepts: widget ? property('widget', equalTo(true), widget) : withSelector('*'),
    typical: typical === undefined ? undefined : withSelector(typical),
  };
}

export const widgetKinds = Object.fromEntries(
  (Object.keys(classes) as WidgetKindName[]).map((name) => [name, kindFor(name)]),
) as Readonly<Record<WidgetKindName, WidgetKind>>;

/** The built-in kind that a view is or extends, whichever copy of kscreen made it. Undefined for a screen. */
export function kindOf(view: object): WidgetKindName | undefined {
  return (Reflect.get(view.constructor, TRAITS) as Traits | undefined)?.kind as WidgetKindName | undefined;
}
