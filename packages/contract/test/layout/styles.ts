import type { Random } from './random';

function length(random: Random, largest: number) {
  const pixels = random.int(0, largest);
  const percent = random.int(0, Math.min(100, Math.round(largest / 2)));
  if (random.chance(0.6)) return `${pixels}px`;
  return random.pick([
    `${percent}%`,
    `${percent}%`,
    `${pixels / 16}em`,
    `${pixels / 16}rem`,
    `${Math.round(pixels / 8)}${random.of('vw|vh')}`,
    `calc(${percent}% ${random.of('+|-')} ${random.int(0, 20)}px)`,
    `calc(var(--unit) * ${Math.round(pixels / 8)})`,
    `var(--missing, ${pixels}px)`,
    `min(${percent}%, ${pixels}px)`,
    `clamp(10px, ${percent}%, ${pixels}px)`,
  ]);
}

const signed = (random: Random, largest: number) =>
  random.chance(0.15) ? `-${random.int(1, largest)}px` : length(random, largest);

/** Declarations, each with the chance that an element has it. */
type Options = [chance: number, make: () => string | string[]][];

const choose = (random: Random, options: Options) =>
  options.flatMap(([chance, make]) => (random.chance(chance) ? make() : []));

function positioning(random: Random) {
  const sides = ['top', 'right', 'bottom', 'left'].filter(() => random.chance(0.45));
  return [
    `position: ${random.of('relative|relative|absolute|absolute|fixed|sticky|sticky')}`,
    ...sides.map((side) => `${side}: ${signed(random, 80)}`),
    ...(random.chance(0.3) ? [`z-index: ${random.int(-1, 3)}`] : []),
  ];
}

function transform(random: Random) {
  return random.pick([
    `translate(${signed(random, 60)}, ${signed(random, 60)})`,
    `translateY(${random.int(-50, 200)}px)`,
    'translate(-50%, -50%)',
    `scale(${random.of('0.5|0.8|1.5')})`,
    `rotate(${random.of('10|45|90|180')}deg)`,
  ]);
}

/** What any box may have. */
export function boxStyle(random: Random, sized: number) {
  return choose(random, [
    [sized, () => `width: ${length(random, 260)}`],
    [sized, () => `height: ${length(random, 160)}`],
    [0.03, () => `width: ${random.of('fit-content|min-content|max-content')}`],
    [0.08, () => `${random.of('min|max')}-width: ${length(random, 260)}`],
    [0.08, () => `${random.of('min|max')}-height: ${length(random, 160)}`],
    [0.25, () => `margin: ${random.times(1, 4, () => (random.chance(0.15) ? 'auto' : signed(random, 24))).join(' ')}`],
    [0.04, () => `margin-inline-start: ${signed(random, 30)}`],
    [0.25, () => `padding: ${random.times(1, 4, () => length(random, 16)).join(' ')}`],
    [0.2, () => `${random.of('border|border|border-top|border-inline-end')}: ${random.int(1, 5)}px solid`],
    [0.2, () => 'box-sizing: border-box'],
    [0.2, () => positioning(random)],
    [0.06, () => `transform: ${transform(random)}`],
    [0.02, () => `aspect-ratio: ${random.of('1|16 / 9|1 / 2')}`],
    [0.03, () => `direction: ${random.of('rtl|ltr')}`],
    [0.03, () => `font-size: ${random.of('12px|20px|1.25em|80%')}`],
    [0.03, () => `--unit: ${random.int(2, 12)}px`],
    [0.03, () => `border-radius: ${random.of('4px|12px|50%')}`],
    [0.01, () => 'display: none'],
    [0.025, () => `visibility: ${random.of('hidden|visible')}`],
    [0.015, () => `opacity: ${random.of('0|0.5')}`],
    [0.025, () => `pointer-events: ${random.of('none|auto')}`],
  ]);
}

const ALIGNMENTS = 'flex-start|flex-end|center|stretch|start|end|baseline';
const DISTRIBUTIONS = 'flex-start|flex-end|center|space-between|space-around|space-evenly';

function tracks(random: Random) {
  const track = () =>
    random.pick([length(random, 120), '1fr', '2fr', 'auto', 'min-content', `minmax(${random.int(0, 60)}px, 1fr)`]);
  if (random.chance(0.15)) return `repeat(${random.of('auto-fill|auto-fit')}, minmax(${random.int(40, 120)}px, 1fr))`;
  return random.chance(0.2) ? `repeat(${random.int(2, 4)}, ${track()})` : random.times(1, 3, track).join(' ');
}

export function containerStyle(random: Random, kind: string) {
  const common: Options = [
    [
      0.25,
      () => `${random.of('overflow|overflow|overflow-x|overflow-y')}: ${random.of('auto|auto|hidden|scroll|clip')}`,
    ],
    [0.02, () => `contain: ${random.of('strict|content|paint|layout')}`],
  ];
  const items: Options = [
    [1, () => `display: ${random.chance(0.1) ? 'inline-' : ''}${kind}`],
    [0.35, () => `gap: ${random.times(1, 2, () => `${random.int(0, 16)}px`).join(' ')}`],
    [0.35, () => `align-items: ${random.of(ALIGNMENTS)}`],
    [0.3, () => `justify-content: ${random.of(DISTRIBUTIONS)}`],
    [0.1, () => `align-content: ${random.of(DISTRIBUTIONS)}`],
  ];
  const own: Record<string, Options> = {
    block: [
      [0.15, () => `display: ${random.of('inline-block|flow-root|contents|inline')}`],
      [0.1, () => `text-align: ${random.of('center|right')}`],
      [0.05, () => `white-space: ${random.of('nowrap|pre-wrap')}`],
      [0.05, () => `line-height: ${random.of('1.5|30px')}`],
    ],
    flex: [
      ...items,
      [0.55, () => `flex-direction: ${random.of('column|column|column|row-reverse|column-reverse')}`],
      [0.25, () => 'flex-wrap: wrap'],
    ],
    grid: [
      ...items,
      [0.85, () => `grid-template-columns: ${tracks(random)}`],
      [0.3, () => `grid-template-rows: ${random.times(1, 3, () => random.of('auto|1fr|40px|30%')).join(' ')}`],
      [0.2, () => `grid-auto-rows: ${random.of('30px|minmax(20px, auto)|1fr')}`],
      [0.15, () => `justify-items: ${random.of('start|end|center')}`],
      [0.1, () => `grid-auto-flow: ${random.of('column|dense')}`],
    ],
  };
  return choose(random, [...(own[kind] ?? []), ...common]);
}

export function itemStyle(random: Random, parentKind: string) {
  if (parentKind !== 'flex' && parentKind !== 'grid')
    return choose(random, [[0.015, () => `float: ${random.of('left|right')}`]]);
  const placing = () => `grid-${random.of('row|column')}: ${random.of('span 2|1 / 3|2|1 / -1')}`;
  return choose(random, [
    [0.4, parentKind === 'grid' ? placing : () => `flex: ${random.of('1|1|2|auto|none|1 1 0px|0 0 80px|1 0 30%')}`],
    [0.12, () => `align-self: ${random.of(ALIGNMENTS)}`],
    [0.08, () => `min-${random.of('width|height')}: 0`],
    [0.05, () => `order: ${random.int(-1, 2)}`],
  ]);
}
