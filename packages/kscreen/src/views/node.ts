import { misuse } from '../errors/call-site';
import type { Query, QueryStep } from '../protocol/query';
import type { SessionCore } from '../session/core';
import type { Interceptor } from '../session/hooks';
import type { Subject } from '../session/start-call';
import { markMethods } from '../session/uncalled';

/** A symbol keeps every name free for users' fields, and a registered one lets copies of kscreen share screens. */
const STATE = Symbol.for('kscreen.node');

type WithoutPath<Step> = Step extends unknown ? Omit<Step, 'path'> : never;

/** Where a screen or a view stands among the others. */
export interface NodeState {
  /** The way to it from its parent. */
  steps: readonly WithoutPath<QueryStep>[];
  /** Found on the whole page rather than in its parent, as a portal is. */
  isPortal: boolean;
  /** `kscreen check` lets it be missing. */
  isOptional?: true;
  readonly interceptors: Interceptor[];
  /** Its part of the field path: `NoteListScreen`, `.notes`, `[9000]`. */
  segment?: string;
  parent?: object;
  /** Set on the node at the top. */
  core?: SessionCore;
}

export function defineNode(node: object, state: Pick<NodeState, 'steps'> & Partial<NodeState>): void {
  Object.defineProperty(node, STATE, { value: { isPortal: false, interceptors: [], ...state } satisfies NodeState });
  markMethods(node);
}

export function isNode(value: unknown): value is object {
  return typeof value === 'object' && value !== null && STATE in value;
}

export function stateOf(node: object): NodeState {
  return Reflect.get(node, STATE) as NodeState;
}

/** The states from the top node down to this one. */
export function lineOf(node: object): NodeState[] {
  const state = stateOf(node);
  return state.parent ? [...lineOf(state.parent), state] : [state];
}

/** Works out a bound node's session, query and path. */
export function subjectOf(node: object): Subject {
  const line = lineOf(node);
  const core = line[0]?.core;
  if (!core) {
    throw misuse(
      'UNBOUND_VIEW',
      `This ${node.constructor.name} is not bound to a page. Make it a field of a screen and reach it through ` +
        'onScreen(Screen); in a method, wrap it in this.child(view); for a view on the whole page, use onView(matcher).',
    );
  }
  let path = '';
  let query: Query = [];
  for (const state of line) {
    path += state.segment ?? '';
    if (state.isPortal) query = query.slice(0, query.findLastIndex((step) => step.kind === 'frame') + 1);
    query = [...query, ...state.steps.map((step) => ({ ...step, path }))];
  }
  return { core, query, path, interceptors: line.flatMap((state) => state.interceptors) };
}
