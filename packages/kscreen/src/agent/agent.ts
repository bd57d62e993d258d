import type { AgentRequest, Commands } from '../protocol/commands';
import type { Outcome } from '../protocol/failure';
import { viewOfFrame } from './acting/frame';
import type { Context } from './context';
import { setFrameView } from './dom/frame-view';
import { forgetInterfaces } from './dom/standard';
import { hierarchyOf } from './explaining/hierarchy';
import { outlineOf } from './explaining/outline';
import type { Handlers } from './handlers';
import type { AgentHost } from './host';
import { listCommands } from './lists/commands';
import { dataCommands } from './lists/data-commands';
import { placeRow, rowMatchersIn } from './lists/row-matcher';
import { Miss } from './miss';
import { motionCommands } from './motion';
import { resolve } from './resolve';
import { settlingCommands } from './settling/commands';
import { transferCommands } from './transfer/commands';
import { viewCommands } from './view-commands';
import { widgetCommands } from './widgets/commands';

/** Concurrent calls each have a latest miss that may still need explaining. */
const MISSES_KEPT = 32;

export interface Agent {
  /** Runs one command. `functions` is the value of the request's `functions` expression. */
  run(request: AgentRequest, functions?: ReadonlyMap<string, unknown>): Promise<Outcome>;
  /** The iframe that `findFrame` last found. */
  lastFrame(): Element | undefined;
}

/** Makes the agent of one page. */
export function createAgent(host: AgentHost): Agent {
  const misses = new Map<number, Miss>();
  const kept = new Map<() => unknown, unknown>();
  let lastFrame: Element | undefined;
  // An agent from before a navigation must not share tickets with the next.
  let nextTicket = Math.floor(Math.random() * 2 ** 40);

  const handlers: Handlers<Commands> = {
    ...viewCommands,
    ...motionCommands,
    ...widgetCommands,
    ...listCommands,
    ...dataCommands,
    ...settlingCommands,
    ...transferCommands,
    explain: ({ ticket }) => misses.get(ticket)?.explain() ?? {},
    hierarchy: (_args, context) => hierarchyOf(context),
    outline: ({ kinds }, context) => outlineOf(kinds, context),
    async findFrame({ query, point }, context) {
      const target = await resolve(query, context);
      lastFrame = target.node;
      return viewOfFrame(target, point);
    },
  };

  function keep<State>(make: () => State): State {
    if (!kept.has(make)) kept.set(make, make());
    return kept.get(make) as State;
  }

  return {
    lastFrame: () => lastFrame,
    async run({ name, args, timeout, testIdAttribute, frame, instant }, functions = new Map()) {
      forgetInterfaces();
      // An explanation is of the page as its command saw it.
      if (name !== 'explain') setFrameView(host.window.document, frame);
      const context: Context = {
        host,
        testIdAttribute,
        functions,
        keep,
        instant,
        timeout,
        command: name,
        searchTime: 0,
        deadline: host.now() + timeout,
      };
      const handler = handlers[name] as (args: unknown, context: Context) => unknown;
      try {
        for (const matcher of rowMatchersIn(args)) await placeRow(matcher, context);
        const value = await handler(args, context);
        return { ok: true, value, searchTime: context.searchTime };
      } catch (error) {
        if (!(error instanceof Miss)) throw error;
        const ticket = nextTicket++;
        misses.set(ticket, error).delete(ticket - MISSES_KEPT);
        return {
          ok: false,
          failure: { code: error.code, summary: error.summary, final: error.final, ticket },
          searchTime: context.searchTime,
        };
      }
    },
  };
}
