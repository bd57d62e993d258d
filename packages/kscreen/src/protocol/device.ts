import type { ValueMatcher } from './matcher';

export const INTENT_KINDS = ['link', 'form', 'open', 'location', 'history'] as const;

/** How the page asked to go somewhere: a link, a form, `window.open`, `location`, or `history` within the document. */
export type IntentKind = (typeof INTENT_KINDS)[number];

/** One navigation that the page asked for, whether or not it was stubbed. */
export interface Intent {
  readonly kind: IntentKind;
  /** Absolute. */
  readonly url: string;
  /** `_self`, `_blank` or a window's name. */
  readonly target: string;
  /** The address of the page that asked. */
  readonly from: string;
}

export interface IntentMatcher {
  readonly url?: ValueMatcher;
  readonly kind?: IntentKind;
  readonly target?: string;
}

/** What a test has changed in the page's surroundings. It holds across navigations. */
export interface PageSettings {
  /** `leaving` stands for every intent that would leave the document. */
  readonly stubs: readonly (IntentMatcher | 'leaving')[];
  readonly language?: string;
  readonly offline?: boolean;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What the page agent is asked about the whole page. */
export interface DeviceCommands {
  /** Lets a moment pass, and names what moved in it. */
  findMotion: { args: Record<string, never>; result: string[] };
}

/** How messages name a request in flight, on every host. */
export const describeRequest = (method: string, url: string): string => `the request ${method.toUpperCase()} ${url}`;

export const WAITING_FRAME = 'an animation frame that the page has asked for';
