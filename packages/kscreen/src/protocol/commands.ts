import type { DataCommands } from './data';
import type { DeviceCommands } from './device';
import type { Explanation } from './failure';
import type { Box, Point } from './input';
import type { ListCommands } from './lists';
import type { CustomReference, Json, Matcher } from './matcher';
import type { Outline } from './outline';
import type { PropertyName } from './properties';
import type { Query } from './query';
import type { TransferCommands } from './transfer';
import type { WidgetCommands } from './widgets';

/** What an action asks of its target, beyond being visible. */
export interface Needs {
  readonly enabled?: boolean;
  readonly editable?: boolean;
  /** Steady, on screen and uncovered. */
  readonly pointer?: boolean;
  /** Aim at a point that is its own, and not at a button, a link or a nested item in it. */
  readonly press?: boolean;
  /** Hold back a press that would land elsewhere, until `release`. */
  readonly guard?: boolean;
  /** Give it the keyboard focus. */
  readonly focus?: boolean;
}

/** A target that is ready for input. */
export interface Target {
  readonly point: Point;
  /** The part of it that is on screen. */
  readonly box: Box;
  readonly isPassword: boolean;
  /** It is a date or time input, which takes no inserted text. */
  readonly isPicker: boolean;
  /** Whether a swipe along each axis calls for a finger rather than a mouse. */
  readonly wantsTouch: { readonly x: boolean; readonly y: boolean };
}

/** How an iframe shows in the page around it. */
export interface FrameView {
  /** Where its viewport begins. */
  readonly origin: Point;
  /** The part of its viewport that is on screen, in its own coordinates. */
  readonly onScreen?: Box;
  readonly hidden?: 'gone' | 'invisible' | 'transparent' | 'clipped';
}

export type Side = 'above' | 'below' | 'leftOf' | 'rightOf';

/** What the page agent can be asked about one view: each command's arguments and result. All is plain data. */
export interface ViewCommands {
  check: { args: { query: Query; matcher: Matcher }; result: null };
  checkAbsent: { args: { query: Query; orHidden: boolean }; result: null };
  checkSide: { args: { query: Query; side: Side; other: Query }; result: null };
  exists: { args: { query: Query }; result: boolean };
  test: { args: { query: Query; matcher: Matcher }; result: boolean };
  read: { args: { query: Query; name: PropertyName; argument?: string }; result: Json };
  scrollIntoView: { args: { query: Query }; result: Pick<Target, 'point' | 'box'> };
  prepare: { args: { query: Query; needs: Needs }; result: Target };
  /** Ends the guard of `prepare`. Fails if the press was held back, in which case the page saw none of it. */
  release: { args: object; result: null };
  perform: { args: { query: Query; action: CustomReference }; result: null };
  assert: { args: { query: Query; assertion: CustomReference }; result: null };
}

export interface SettlingCommands {
  /**
   * Lets a moment pass, and tells whether what actions set off may still change the page. `query` leads to its frame.
   * Timers of up to `slowestTimer` milliseconds count, beside those that always do.
   */
  isSettling: { args: { query: Query; slowestTimer: number }; result: boolean };
  /** Waits for all pending work, whatever caused it, as an answer that rests on something not happening must. */
  outwaitWork: { args: object; result: null };
}

interface PageCommands {
  explain: { args: { ticket: number }; result: Explanation };
  hierarchy: { args: object; result: string };
  outline: { args: { kinds: Readonly<Record<string, Matcher>> }; result: Outline };
  /**
   * Finds the iframe that the query ends in, for `Agent.lastFrame`. With a point inside the frame, checks that a press
   * there would reach it.
   */
  findFrame: { args: { query: Query; point?: Point }; result: FrameView };
}

export interface Commands
  extends
    ViewCommands,
    SettlingCommands,
    WidgetCommands,
    ListCommands,
    DataCommands,
    DeviceCommands,
    TransferCommands,
    PageCommands {}

export type CommandName = keyof Commands;
export type CommandArgs<Name extends CommandName> = Commands[Name]['args'];
export type CommandResult<Name extends CommandName> = Commands[Name]['result'];

/** One command on its way to the page agent. */
export interface AgentRequest<Name extends CommandName = CommandName> {
  readonly name: Name;
  readonly args: CommandArgs<Name>;
  readonly testIdAttribute: string;
  /** The time left to wait. The agent does not retry; this bounds the waits inside one attempt. */
  readonly timeout: number;
  /**
   * The users' functions that the command names, as one JavaScript expression. The driver evaluates it with the page's
   * globals in scope, and hands the value to the agent.
   */
  readonly functions?: string;
  /** The answer is to be about the page as it is now, so a state of loading is not waited out. */
  readonly instant?: boolean;
  /** Set by a driver for the agent of an iframe. */
  readonly frame?: FrameView;
}

/** However short a call's timeout, the page gets this long to answer, as a busy machine can stall it for seconds. */
export const MAX_SILENCE_MS = 5_000;

/** How far a command has got, while it runs. */
export interface Pulse {
  /** How many rows its sweep has seen. */
  readonly rows: number;
  /** Goes up for as long as the agent is at work. */
  readonly steps: number;
  /** Without timers that it can trust, the agent's waits end only as its pulse is taken. */
  readonly hasTimers: boolean;
}
