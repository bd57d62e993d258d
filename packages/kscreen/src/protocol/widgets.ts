import { describeValue } from './describe';
import type { Json, ValueMatcher } from './matcher';
import type { Query } from './query';

const NOT_FOR_TEXT = ['checkbox', 'radio', 'hidden', 'image', 'file', 'range', 'color', 'button', 'submit', 'reset'];
const roles = (...names: string[]): string => names.map((name) => `[role=${name}]`).join(', ');

/** The native element and the ARIA pattern of each kind of control. */
export const selectors = {
  button: `button, summary, a[href], ${roles('button', 'link', 'menuitem', 'tab')}`,
  field: `input${NOT_FOR_TEXT.map((type) => `:not([type=${type} i])`).join('')}, textarea, [contenteditable], ${roles('textbox', 'searchbox')}`,
  checkable: `input[type=checkbox i], input[type=radio i], [aria-checked], [aria-pressed], ${roles('checkbox', 'radio', 'switch')}`,
  radio: `input[type=radio i], ${roles('radio', 'menuitemradio')}`,
  spinner: `select, [aria-haspopup=listbox], ${roles('combobox', 'listbox')}`,
  slider: `input[type=range i], ${roles('slider')}`,
  progress: `progress, meter, ${roles('progressbar', 'meter')}`,
  image: `img, svg, input[type=image i], ${roles('img', 'image')}`,
  dialog: `dialog, ${roles('dialog', 'alertdialog')}`,
  liveRegion: `[aria-live=polite], [aria-live=assertive], [role=region][aria-label^=notification i], ${roles('status', 'alert')}`,
} as const;

/** The types of input whose text cannot be replaced by keys, each with a value that it takes. */
export const PICKER_SAMPLES: Readonly<Record<string, string>> = {
  date: '2024-03-09',
  'datetime-local': '2024-03-09T14:05',
  month: '2024-03',
  time: '14:05',
  week: '2024-W10',
};

/** The ways in which the page agent can read an element as a widget. Several classes may share one. */
export type WidgetName =
  | 'button'
  | 'field'
  | 'fieldLayout'
  | 'checkable'
  | 'radioGroup'
  | 'chipGroup'
  | 'tabs'
  | 'navigation'
  | 'spinner'
  | 'option'
  | 'progress'
  | 'slider'
  | 'rating'
  | 'image'
  | 'pager'
  | 'scroller'
  | 'date'
  | 'time'
  | 'segment'
  | 'dialog'
  | 'prose';

/** One of a widget's options, by its position or its text. */
export type Choice = number | ValueMatcher;

export type Unit = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'dayPeriod';
export type DialogButton = 'positiveButton' | 'negativeButton' | 'neutralButton';

/** An option of a list box, which may have to be scrolled to. */
export interface Listed {
  readonly name: 'listed';
  readonly position: number;
  readonly label: string;
  /** No other option has its label. */
  readonly isUnique: boolean;
}

/** An element of a widget that no matcher could find, because it may lie elsewhere or is known only by its use. */
export type Part =
  | { readonly name: 'option'; readonly choice: Choice }
  | Listed
  | { readonly name: 'remover'; readonly label: string }
  | { readonly name: 'page' | 'pageTurner'; readonly index: number }
  | { readonly name: 'segment'; readonly unit: Unit }
  | { readonly name: 'star'; readonly rating: number }
  | { readonly name: 'field' | 'title' | 'message' | 'action' | 'opener' | 'closer' | DialogButton };

export const describeChoice = (choice: Choice): string =>
  typeof choice === 'number' ? String(choice) : describeValue(choice);

/** Drops the error that adding binary fractions leaves, so that three steps of 0.1 are 0.3. */
export const tidy = (number: number): number => Number(number.toFixed(10));

/** How a widget takes a new value. `native` is a control whose menu or picker the browser draws outside the page. */
export type Entry =
  | { readonly by: 'native' | 'option' | 'space' }
  | { readonly by: 'popup'; readonly isOpen: boolean; readonly hasOptions: boolean; readonly isTypedInto: boolean }
  | {
      readonly by: 'keys';
      readonly min: number;
      readonly max: number;
      readonly arrows: readonly [lower: string, higher: string];
    }
  | { readonly by: 'segments'; readonly units: readonly Unit[] }
  | { readonly by: 'text'; readonly formats: readonly string[] };

/** What a combobox showed just before one of its options was clicked. */
export interface Picked {
  /** What to click: the option, or the button of its chip if it has left the list. */
  readonly part: Part;
  readonly labels: readonly string[];
  readonly otherLabels: readonly string[];
  readonly shown: string;
  readonly wasChosen: boolean;
  readonly allowsSeveral: boolean;
}

export type ScrollTarget = 'start' | 'end' | number;

export interface SpinnerCommands {
  checkOptionCount: { args: { query: Query; expected: ValueMatcher }; result: null };
  checkHasOption: { args: { query: Query; choice: Choice }; result: null };
  readOptions: { args: { query: Query }; result: string[] };
  notePick: { args: { query: Query; choice: Choice }; result: Picked };
  checkPick: { args: { query: Query; picked: Picked; isSelected: boolean }; result: null };
  /** Whether its popup is open, and is of the kind that a choice does not close. */
  staysOpen: { args: { query: Query }; result: boolean };
}

export interface WidgetCommands extends SpinnerCommands {
  entry: { args: { query: Query }; result: Entry };
  /** Does what the browser does as its own menu or picker closes. For an option, the value is whether it is selected. */
  commit: { args: { query: Query; value: Json }; result: null };
  /** Keeps the next Enter from submitting the field's form. */
  holdSubmit: { args: { query: Query }; result: null };
  /** Takes the focus from the widget, and lets it answer. */
  leave: { args: { query: Query }; result: null };
  checkOption: { args: { query: Query; choice: Choice; chosen: boolean }; result: null };
  /** Scrolls to the page if the pager scrolls. Otherwise says which gesture leads towards it. */
  turnPage: {
    args: { query: Query; index: number };
    result: { readonly from: number; readonly by: 'nothing' | 'click' | 'left' | 'right' | 'up' | 'down' };
  };
  scrollContent: { args: { query: Query; to: ScrollTarget }; result: null };
}
