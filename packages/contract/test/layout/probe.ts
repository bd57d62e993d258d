// Runs on both hosts: imported headless, and bundled into Chromium. The verdicts are the page agent's own.
import { hasArea, onScreenPart } from '../../../kscreen/src/agent/dom/geometry';
import { aimAt } from '../../../kscreen/src/agent/dom/aim';
import { concealmentOf } from '../../../kscreen/src/agent/dom/visibility';

export interface Observation {
  box: number[];
  verdicts: [visible: boolean, displayed: boolean, clickable: boolean];
}

export function probe(document: Document): Observation[] {
  for (const element of document.querySelectorAll('[data-scroll]')) {
    const [x = 0, y = 0] = (element.getAttribute('data-scroll') ?? '').split(' ').map(Number);
    (element === document.body ? document.documentElement : element).scrollTo(x, y);
  }
  const elements = [...document.body.querySelectorAll('*')];
  const observations = elements.map((element): Observation => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const visible = concealmentOf(element) === undefined;
    return { box: [x, y, width, height], verdicts: [visible, visible && hasArea(onScreenPart(element).box), false] };
  });
  elements.forEach((element, index) => {
    if ((concealmentOf(element)?.kind ?? 'transparent') !== 'transparent') return;
    // As an action does, scroll to the element when it cannot be pressed where it lies.
    const lands = () => {
      const aim = aimAt(element);
      return aim !== undefined && aim.obstacle === undefined;
    };
    if (!lands()) element.scrollIntoView({ block: 'center', inline: 'center' });
    observations[index]!.verdicts[2] = lands();
  });
  return observations;
}
