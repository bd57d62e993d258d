// Which widget is tried on which component of which kit. docs/widgets.md publishes this table.
import type { Scene } from '../../fixtures/kits/app';

export const KITS = ['MUI', 'Ant Design', 'Radix', 'React Aria', 'Mantine', 'react-select'] as const;
export type Kit = (typeof KITS)[number];

/** The kit has no such component. */
export const NONE = '–';
const _ = NONE;

/** For each scene: the widget, and then the component of each kit. */
// prettier-ignore
export const TABLE: Record<Scene, readonly [widget: string, ...components: string[]]> = {
  button: ['`KButton`', 'Button', 'Button', 'Toolbar', 'Button', 'Button', _],
  field: ['`KEditText`', 'TextField', 'Input', 'Form', 'TextField', 'TextInput', _],
  layout: ['`KTextInputLayout`', 'TextField', 'Form.Item', 'Form', 'TextField', 'TextInput', _],
  search: ['`KSearchView`', 'TextField', 'Input.Search', _, 'SearchField', 'TextInput', _],
  checkBox: ['`KCheckBox`', 'Checkbox', 'Checkbox', 'Checkbox', 'Checkbox', 'Checkbox', _],
  switch: ['`KSwitch`', 'Switch', 'Switch', 'Switch', 'Switch', 'Switch', _],
  radios: ['`KRadioGroup`', 'RadioGroup', 'Radio.Group', 'RadioGroup', 'RadioGroup', 'Radio.Group', _],
  chips: ['`KChipGroup`', 'ToggleButtonGroup', 'Checkbox.Group', 'ToggleGroup', 'TagGroup', 'Chip.Group', _],
  tabs: ['`KTabLayout`', 'Tabs', 'Tabs', 'Tabs', 'Tabs', 'Tabs', _],
  navigation: ['`KNavigationView`', 'List', 'Menu', 'NavigationMenu', 'Link', 'NavLink', _],
  select: ['`KSpinner`', 'Select', 'Select', 'Select', 'Select', 'Select', 'Select'],
  autocomplete: ['`KSpinner`, searchable', 'Autocomplete', 'Select', _, 'ComboBox', 'Select', 'Select'],
  several: ['`KSpinner`, several', 'Autocomplete', 'Select', _, 'Select', 'MultiSelect', 'Select'],
  virtual: ['`KSpinner`, virtual', 'Autocomplete', 'Select', _, 'Virtualizer', _, _],
  progress: ['`KProgressBar`', 'LinearProgress', 'Progress', 'Progress', 'ProgressBar', 'Progress', _],
  slider: ['`KSeekBar`', 'Slider', 'Slider', 'Slider', 'Slider', 'Slider', _],
  rating: ['`KRatingBar`', 'Rating', 'Rate', _, _, 'Rating', _],
  date: ['`KDatePicker`', 'DatePicker', 'DatePicker', _, 'DateField', 'DateInput', _],
  time: ['`KTimePicker`', 'TimeField', 'TimePicker', _, 'TimeField', 'TimePicker', _],
  image: ['`KImageView`', 'Avatar', 'Avatar', 'Avatar, not on jsdom', _, 'Avatar', _],
  scroller: ['`KScrollView`', _, _, 'ScrollArea', _, 'ScrollArea', _],
  pager: ['`KViewPager`', _, 'Carousel', 'Tabs', 'Tabs', 'Tabs', _],
  dialog: ['`KAlertDialog`', 'Dialog', 'Modal', 'AlertDialog', 'Modal', 'Modal', _],
  snackbar: ['`KSnackbar`', 'Snackbar', 'notification', 'Toast', 'Toast', 'Notification', _],
  drawer: ['`KDrawerView`', 'Drawer', 'Drawer', 'Dialog', 'Modal', 'Drawer', _],
};
