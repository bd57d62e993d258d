import { dispatch } from '../events/dispatch';
import { eventClasses } from '../events/event-classes';
import { elementHandlers } from '../events/handlers';
import { isDisabled } from '../forms/disabled';
import type { Members } from '../members';
import { datasetOf } from '../tree/dataset';
import { ancestorNamed, HTML_NAMESPACE, NAMESPACE, SVG_NAMESPACE } from '../tree/links';
import { ON_CLICK, type Activation } from '../tree/steps';
import { editingMembers } from './editing';
import { focusMembers, isNativelyFocusable } from './focus';
import { styleOf } from './inline-style';
import { internalsMembers } from './internals';
import { flags, integers, keyword, strings, switches } from './reflect';
import { popoverMembers } from './top-layer';

const styledMembers: Members<HTMLElement> = {
  get style(): object {
    return styleOf(this);
  },
  set style(text: string) {
    styleOf(this).cssText = text;
  },
  get dataset(): object {
    return datasetOf(this);
  },
};

const sharedMembers = (): object[] => [
  styledMembers,
  focusMembers,
  elementHandlers,
  strings('nonce'),
  flags('autofocus'),
  integers('tabIndex', (element) => (element.localName === 'a' || isNativelyFocusable(element) ? 0 : -1), -Infinity),
];

const clicking = new WeakSet<Element>();

const htmlMembers: Members<HTMLElement> = {
  [NAMESPACE]: HTML_NAMESPACE,
  click(): void {
    if (isDisabled(this) || clicking.has(this)) return;
    clicking.add(this);
    const init = {
      bubbles: true,
      cancelable: true,
      composed: true,
      view: this.ownerDocument.defaultView,
      pointerId: -1,
    };
    dispatch(this, new eventClasses.PointerEvent('click', init));
    clicking.delete(this);
  },
  [ON_CLICK](): Activation | undefined {
    const details = this.localName === 'summary' ? this.parentElement : null;
    if (details?.localName !== 'details' || details.querySelector(':scope > summary') !== this) return undefined;
    return { run: () => details.toggleAttribute('open') };
  },
};

export const htmlElementMembers = (): object[] => [
  ...sharedMembers(),
  htmlMembers,
  editingMembers,
  popoverMembers,
  internalsMembers,
  strings('accessKey autocapitalize enterKeyHint inputMode lang title'),
  keyword('dir', 'ltr rtl auto', ''),
  flags('hidden inert'),
  switches('draggable', (element) => element.matches('img, a[href]')),
  switches('spellcheck', () => true),
];

const svgMembers: Members<SVGElement> = {
  [NAMESPACE]: SVG_NAMESPACE,
  get ownerSVGElement(): Element | null {
    return ancestorNamed(this, 'svg');
  },
  get className(): SVGAnimatedString {
    const read = (): string => this.classList.value;
    const write = (value: string): void => this.setAttribute('class', value);
    return Object.defineProperties({} as SVGAnimatedString, {
      baseVal: { get: read, set: write },
      animVal: { get: read },
    });
  },
};

export const svgElementMembers = (): object[] => [...sharedMembers(), svgMembers];
