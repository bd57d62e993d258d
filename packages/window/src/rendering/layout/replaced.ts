import { imageSizeAt, localSourceOf } from '../../image-size';
import { isSvg } from '../cascade/attribute-hints';
import type { StyledNode } from '../cascade/styled-node';
import { isVertical } from '../css/writing-modes';
import type { Box } from './box';
import { textWidth } from './font';
import { greatest } from './fragment';

/** The size that an element's content has by itself. */
export interface Natural {
  readonly width: number;
  readonly height: number;
  readonly ratio?: number;
  /** Whether the element holds a line of text, which gives it a baseline. */
  readonly hasText?: boolean;
}

const CONTROLS = ['input', 'textarea', 'select', 'progress', 'meter'];
const TAGS = new Set([...CONTROLS, 'img', 'video', 'audio', 'canvas', 'iframe', 'embed', 'object']);
const FIXED_INPUTS = new Map<string, Natural>(
  Object.entries({
    checkbox: { width: 13, height: 13 },
    radio: { width: 13, height: 13 },
    range: { width: 129, height: 16 },
    color: { width: 44, height: 23 },
    file: { width: 253, height: 21, hasText: true },
  }),
);
/** Widths in ems. */
const DATE_INPUTS = new Map(
  Object.entries({ date: 9.025, time: 7.425, 'datetime-local': 15.475, month: 11.275, week: 10.675 }),
);
/** In ems, as measured in Chromium's default font. A text field has room for one of the widest, and the rest average. */
const [AVERAGE_LETTER, WIDEST_LETTER] = [0.5904, 1.265];
const BUTTON_LABELS = new Map(Object.entries({ submit: 'Submit', reset: 'Reset', button: '' }));

export const isReplaced = ({ tag, element, pseudo }: StyledNode): boolean =>
  TAGS.has(tag) || (!pseudo && isSvg(element));

/** Whether a box has a size of its own that it keeps. A form control, by contrast, can be stretched. */
export const isPicture = ({ replaced, node }: Box): boolean => replaced && !CONTROLS.includes(node?.tag ?? '');

const count = (element: Element, name: string, otherwise: number): number => {
  const value = parseFloat(element.getAttribute(name) ?? '');
  return value >= 0 ? value : otherwise;
};

/** The label of an `<input>` that is a button, else undefined. */
export function buttonLabel(element: Element): string | undefined {
  const label = BUTTON_LABELS.get(element.getAttribute('type')?.toLowerCase() ?? '');
  return label === undefined ? undefined : (element.getAttribute('value') ?? label);
}

function input({ style: { font, lineHeight } }: Box, element: Element): Natural {
  const type = element.getAttribute('type')?.toLowerCase() ?? '';
  const fixed = FIXED_INPUTS.get(type);
  if (fixed) return fixed;
  const label = buttonLabel(element);
  if (label !== undefined) return { width: textWidth(label, font), height: lineHeight, hasText: true };
  const height = Math.max(lineHeight, font.normalLine);
  const ems = DATE_INPUTS.get(type);
  if (ems) return { width: ems * font.size, height: height + 2, hasText: true };
  const average = Math.max(AVERAGE_LETTER * font.size, Math.round(AVERAGE_LETTER * font.size));
  const width = Math.ceil((count(element, 'size', 20) - 1) * average + Math.round(WIDEST_LETTER * font.size));
  return { width, height, hasText: true };
}

function select(box: Box, element: Element): Natural {
  const { font } = box.style;
  const widest = greatest(
    [...element.querySelectorAll('option')].map((each) => textWidth(each.textContent.trim(), font)),
  );
  const rows = count(element, 'size', element.hasAttribute('multiple') ? 4 : 1);
  if (rows > 1) return { width: widest + 4, height: rows * (font.normalLine + 2) };
  if (!box.node?.style.sets('appearance'))
    return { width: Math.ceil(widest), height: box.style.lineHeight, hasText: true };
  return { width: Math.ceil(widest) + 20, height: font.normalLine + 2, hasText: true };
}

/** An image that needs the network has the size of its attributes, or of Chromium's stand-in for a broken one. */
function image(box: Box, element: Element): Natural {
  const own = imageSizeAt(localSourceOf(element) ?? '');
  if (own) return { ...own, ratio: own.width / own.height || undefined };
  const [width, height] = [count(element, 'width', 0), count(element, 'height', 0)];
  if (width && height) return { width, height, ratio: width / height };
  const alt = element.getAttribute('alt');
  if (alt) return { width: 16 + textWidth(alt, box.style.font), height: box.style.lineHeight };
  return element.getAttribute('src') && alt === null ? { width: 16, height: 16, ratio: 1 } : { width: 0, height: 0 };
}

/** In the frame of the box's container. A picture stays upright, and a control follows its own writing mode. */
export function naturalSize(box: Box): Natural {
  const size = uprightSize(box);
  const { frame, mode } = box.style;
  if (isVertical(frame) === (isVertical(mode) && !isPicture(box))) return size;
  return { width: size.height, height: size.width, ratio: size.ratio && 1 / size.ratio };
}

function uprightSize(box: Box): Natural {
  const { element, tag } = box.node as StyledNode;
  const { font, lineHeight } = box.style;
  switch (tag) {
    case 'input':
      return input(box, element);
    case 'select':
      return select(box, element);
    case 'img':
      return image(box, element);
    case 'textarea': {
      const width = Math.ceil(count(element, 'cols', 20) * textWidth('0', font)) + 15;
      return { width, height: count(element, 'rows', 2) * lineHeight };
    }
    case 'canvas': {
      const [width, height] = [count(element, 'width', 300), count(element, 'height', 150)];
      return { width, height, ratio: width / height || undefined };
    }
    case 'svg': {
      const [, , width = 0, height = 0] =
        element
          .getAttribute('viewBox')
          ?.trim()
          .split(/[\s,]+/)
          .map(Number) ?? [];
      return { width: 300, height: 150, ratio: width && height ? width / height : undefined };
    }
    case 'audio':
      return { width: 300, height: 54 };
    default:
      return { width: 300, height: 150 };
  }
}
