import type { StyledNode } from '../cascade/styled-node';
import { contentBoxOf } from '../layout/areas';
import type { Box } from '../layout/box';
import { textWidth } from '../layout/font';
import type { Rect } from '../layout/fragment';
import { buttonLabel } from '../layout/replaced';
import { drawText, type HoldsSecret, mask, tag } from './svg';

const [ACCENT, GREY, PALE] = ['#0075ff', '#767676', '#e5e7eb'];

function drawToggle({ type, checked }: HTMLInputElement, area: Rect): string {
  const { x, y, width, height } = area;
  const frame = tag('rect', {
    ...area,
    rx: type === 'radio' ? width / 2 : 2,
    fill: checked ? ACCENT : 'white',
    stroke: checked ? ACCENT : GREY,
  });
  if (!checked) return frame;
  if (type === 'radio')
    return frame + tag('circle', { cx: x + width / 2, cy: y + height / 2, r: width / 5, fill: 'white' });
  const d = `M${x + width * 0.2} ${y + height * 0.5}l${width * 0.22} ${height * 0.22}l${width * 0.38} ${height * -0.45}`;
  return frame + tag('path', { d, fill: 'none', stroke: 'white', 'stroke-width': 2 });
}

function drawBar(element: HTMLInputElement, area: Rect): string {
  const limit = (name: string, otherwise: number): number => Number(element.getAttribute(name) ?? otherwise);
  const [min, max] = [limit('min', 0), limit('max', element.localName === 'input' ? 100 : 1)];
  const share = Math.min(1, Math.max(0, (Number(element.value ?? limit('value', 0)) - min) / (max - min))) || 0;
  const track = { ...area, y: area.y + area.height / 4, height: area.height / 2, rx: area.height / 4 };
  return tag('rect', { ...track, fill: PALE }) + tag('rect', { ...track, width: area.width * share, fill: ACCENT });
}

function shownText(element: HTMLInputElement): string {
  if (element.localName === 'select') {
    const chosen = [...element.querySelectorAll('option')].find(({ selected }) => selected);
    return `${chosen?.textContent.trim() ?? ''} \u25be`;
  }
  return buttonLabel(element) ?? (element.type === 'password' ? mask(element.value) : element.value);
}

/** Draws the inside of a form control, or a stand-in for a picture. */
export function drawControl(
  box: Box,
  { element, tag: name, style, parent }: StyledNode,
  holdsSecret: HoldsSecret,
): string {
  const area = contentBoxOf(box);
  const control = element as HTMLInputElement;
  const type = name === 'input' ? control.type : name;
  if (type === 'checkbox' || type === 'radio') return style.sets('appearance') ? drawToggle(control, area) : '';
  if (type === 'range' || type === 'progress' || type === 'meter') return drawBar(control, area);
  if (!['input', 'textarea', 'select'].includes(name)) {
    return parent?.box?.replaced ? '' : tag('rect', { ...area, rx: 2, fill: GREY, opacity: 0.25 });
  }
  if (box.children.length > 0) return '';
  const { font, lineHeight, textAlign } = box.style;
  const text = shownText(control);
  const value = holdsSecret(text) ? mask(text) : text;
  const lines = (value || (element.getAttribute('placeholder') ?? '')).split('\n').map((line, index) => {
    const x = textAlign === 'center' ? (area.width - textWidth(line, font)) / 2 : 0;
    const y = name === 'textarea' ? index * lineHeight : (area.height - font.ascent - font.descent) / 2;
    return drawText(line, { x, y }, font, style, value ? undefined : GREY);
  });
  // An inner <svg> cuts off what does not fit.
  return tag('svg', { ...area }, lines.join(''));
}
