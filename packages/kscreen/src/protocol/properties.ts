/** The value that each kind of property holds. `names` matches when any one of its strings does. */
interface PropertyTypes {
  /** Compared after collapsing white space and NFC. */
  text: string;
  string: string | null;
  names: string[];
  /** Compared whatever its CSS spelling. */
  color: string;
  number: number | null;
  /** Null where the element has no such state, so that neither the state nor its opposite holds. */
  flag: boolean | null;
}

export interface PropertyDeclaration {
  readonly type: keyof PropertyTypes;
  /** How messages word it. */
  readonly label: string;
}

/** What only a widget knows of itself. */
const widgetProperties = {
  invalid: { type: 'flag', label: 'invalid' },
  error: { type: 'names', label: 'error' },
  optionCount: { type: 'number', label: 'option count' },
  options: { type: 'names', label: 'option' },
  chosen: { type: 'names', label: 'chosen option' },
  chosenIndex: { type: 'number', label: 'chosen position' },
  expanded: { type: 'flag', label: 'expanded' },
  progress: { type: 'number', label: 'progress' },
  indeterminate: { type: 'flag', label: 'indeterminate' },
  source: { type: 'names', label: 'source' },
  page: { type: 'number', label: 'page' },
  pageCount: { type: 'number', label: 'page count' },
  atStart: { type: 'flag', label: 'scrolled to its start' },
  atEnd: { type: 'flag', label: 'scrolled to its end' },
  date: { type: 'string', label: 'date' },
  time: { type: 'string', label: 'time' },
} as const satisfies Record<string, PropertyDeclaration>;

/**
 * All that can be known about a view. A property declared here, with its reader in the page agent, serves as a
 * matcher, an assertion and a getter.
 */
export const properties = {
  id: { type: 'names', label: 'id' },
  tag: { type: 'string', label: 'tag' },
  class: { type: 'names', label: 'class' },
  role: { type: 'string', label: 'role' },
  text: { type: 'text', label: 'text' },
  name: { type: 'text', label: 'accessible name' },
  label: { type: 'names', label: 'label' },
  hint: { type: 'text', label: 'hint' },
  value: { type: 'string', label: 'value' },
  attribute: { type: 'string', label: 'attribute' },
  backgroundColor: { type: 'color', label: 'background colour' },
  textColor: { type: 'color', label: 'text colour' },
  alpha: { type: 'number', label: 'opacity' },
  parentIndex: { type: 'number', label: 'index in parent' },
  displayedPercent: { type: 'number', label: 'displayed percentage' },
  visible: { type: 'flag', label: 'visible' },
  invisible: { type: 'flag', label: 'invisible' },
  gone: { type: 'flag', label: 'gone' },
  displayed: { type: 'flag', label: 'displayed' },
  completelyDisplayed: { type: 'flag', label: 'completely displayed' },
  enabled: { type: 'flag', label: 'enabled' },
  clickable: { type: 'flag', label: 'clickable' },
  checked: { type: 'flag', label: 'checked' },
  selected: { type: 'flag', label: 'selected' },
  focused: { type: 'flag', label: 'focused' },
  dialog: { type: 'flag', label: 'a dialog' },
  adapter: { type: 'flag', label: 'an adapter protocol' },
  liveRegion: { type: 'flag', label: 'a live region' },
  root: { type: 'flag', label: 'the root of its scope' },
  widget: { type: 'flag', label: 'usable as the widget' },
  ...widgetProperties,
} as const satisfies Record<string, PropertyDeclaration>;

export type PropertyName = keyof typeof properties;
export type WidgetPropertyName = keyof typeof widgetProperties;
export type PropertyValue<Name extends PropertyName> = PropertyTypes[(typeof properties)[Name]['type']];
