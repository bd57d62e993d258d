// The signs by which an element is known for furniture, or for a wrapper. A sign never outweighs likeness to the rows.
import { dom } from '../../dom/standard';
import { childrenOf, namesOf } from '../../dom/tree';
import { isUtility } from './likeness';
import { contentOf, hasRowRole, isBare, roleOf } from './markup';

/** Tests an element's class, id and test id for any of these words. */
function named(words: string): (element: Element) => boolean {
  const pattern = new RegExp(`(^|[\\s_-])(${words})($|[\\s_-])`, 'i');
  return (element) => pattern.test(namesOf(element).replace(/([a-z])([A-Z])/g, '$1-$2'));
}

const isNamedHeading = named('(t|sub)?head(er|ers|ing|ings)?|titles?|caption|legend|columns|labels');
const isNamedBar = named('t?foot(er)?|toolbar|pagination|pager|divider|separator');
/** Names that rows have too, in a list of orders or of rules. */
const isLooselyNamedBar = named('totals?|subtotal|summary|filters|controls|actions');
const isNamedNotice = named(
  'empty|blank-?slate|zero-state|placeholder|sentinel|loader|loading|spinner|overlay|(load|show)-?more|no-?(rows|results|data|items)',
);
const isNamedSection = named('(section|group|chunk|page)(?![_-]+(row|item|card|entry))');
/** Tailwind's `group` class only lets children react to a hover, and comes among other utilities. */
const isHoverGroup = (element: Element): boolean =>
  dom.classList(element).contains('group') && Array.from(dom.classList(element)).some(isUtility);
const isNamedWrapper = named(
  'wrap(per)?|container|inner|outer|content|body|panel|pane|list|items|rows|grid|viewport|scroll(er)?|root',
);

/** Whether its name is that of one row. */
export const isNamedRow = named('item|row|card|entry|line|record|tile');

export const isNamedCard = named('card|tile');

export const isHeading = (element: Element): boolean =>
  /^(h[1-6]|header|summary|dt)$/.test(dom.localName(element)) ||
  roleOf(element) === 'heading' ||
  isNamedHeading(element);

/** Whether it is marked as a bar in a way that no lone row is. */
export function isSurelyBar(element: Element): boolean {
  const isOfItsKind = /^(footer|nav)$/.test(dom.localName(element)) || /^(navigation|banner)$/.test(roleOf(element));
  return isOfItsKind || isHeading(element) || isNamedBar(element);
}

/** Whether it stands over, under or between rows, to label them or to act on them. */
export const isBar = (element: Element): boolean =>
  isSurelyBar(element) || dom.localName(element) === 'form' || isLooselyNamedBar(element);

/** Whether it is styled as an aside. */
export const isMuted = named('muted|secondary|hint|text-(center|gr[ae]y|slate)');

/** Whether its name is that of one column of a wall of cards. */
export const isNamedColumn = named('col|column|lane');

export const isNotice = (element: Element): boolean => isNamedNotice(element) || roleOf(element) === 'progressbar';

/** Whether its name is a notice's only by a word that may as well be the state of a row, as in `slot empty`. */
export function mayBeState(element: Element): boolean {
  const classes = Array.from(dom.classList(element));
  const others = classes.filter((name) => !/^(is-)?(empty|loading)$/.test(name));
  if (others.length === classes.length) return false;
  return !others.every(isUtility) || (dom.childElementCount(element) > 1 && (hasRowRole(element) || others.length > 0));
}

export const isControl = (element: Element): boolean =>
  /^(button|input|select|textarea|label)$/.test(dom.localName(element));

/** A table row with one cell across all columns: a section's heading, a record's details or an empty state. */
export function spansColumns(element: Element): boolean {
  const cells = dom.localName(element) === 'tr' ? childrenOf(element) : [];
  const filled = cells.filter((cell) => /\S/.test(contentOf(cell)));
  return filled.length === 1 && Number(dom.getAttribute(filled[0], 'colspan')) > 1 && cells.length <= 2;
}

export const isSection = (element: Element): boolean =>
  /^(section|details|fieldset)$/.test(dom.localName(element)) ||
  roleOf(element) === 'group' ||
  (isNamedSection(element) && !isHoverGroup(element));

export const isWrapper = (element: Element): boolean =>
  isBare(element) || isSection(element) || isNamedWrapper(element);

const NOTICE = [
  String.raw`(no|nothing|nobody)\b.{0,40}\b(yet|found|available|here|left|to (show|display|see|do))\b`,
  String.raw`no (more|results?|items?|data|rows?|records?|entries|match(es|ing)?)\b`,
  String.raw`(\w+ ){0,3}(is|are) empty\b|empty\W*$|that('s|’s| is) (all|it)\b|end of (the )?(list|results|feed)\b`,
  String.raw`(load|show|see|view) (\d+ )?(more|all|older|earlier)\b|you('ve|’ve| have) reached\b|(you're )?all caught up\b`,
];
const SURE_NOTICE = new RegExp(`^(${NOTICE.join('|')})`, 'i');

/** Whether its words are those of an empty state or a list's end. Only English is known. */
export function wordsOfNotice(element: Element): 'surely' | 'perhaps' | undefined {
  const text = contentOf(element).replace(/\s+/g, ' ').trim();
  if (SURE_NOTICE.test(text)) return 'surely';
  return /^(no|nothing|none|you (have no|haven.t|don.t have)|there (are|is) no)\b/i.test(text) ? 'perhaps' : undefined;
}
