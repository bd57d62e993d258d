import type { WidgetName } from '../../protocol/widgets';
import { button } from './button';
import { checkable } from './checkable';
import { date, time } from './date-time';
import { dialog, prose } from './dialog';
import { field, fieldLayout } from './field';
import { chipGroup, navigation, radioGroup, tabs } from './groups';
import { image } from './image';
import { option } from './options';
import { pager } from './pager';
import { progress, rating, slider } from './range';
import { scroller } from './scroller';
import { segment } from './segments';
import { spinner } from './spinner';
import type { Widget } from './widget';

export const widgets: Record<WidgetName, Widget> = {
  button,
  field,
  fieldLayout,
  checkable,
  radioGroup,
  chipGroup,
  tabs,
  navigation,
  spinner,
  option,
  progress,
  slider,
  rating,
  image,
  pager,
  scroller,
  date,
  time,
  segment,
  dialog,
  prose,
};
