import type { FrameStep, Query, QueryStep, ViewStep } from '../protocol/query';
import type { Context } from './context';
import { dom } from './dom/standard';
import type { Scope } from './dom/tree';
import { tagOf } from './explaining/element';
import { ambiguous, notFound } from './explaining/lookup';
import type { Found } from './found';
import { resolveScrolled } from './lists/auto-scroll';
import { resolveRow } from './lists/row-step';
import { findAll, isFound } from './matching/evaluate';
import { type Look, lookAs, lookAt } from './matching/look';
import { Miss } from './miss';
import { findPart } from './widgets/parts';
import { widgets } from './widgets/table';
import { distinctWidgets } from './widgets/twins';

function findOne(step: ViewStep | FrameStep, look: Look, owner: string | undefined): Found {
  const { prefer, widget } = step.kind === 'view' ? step : {};
  const [node, ...others] = distinctWidgets(findAll(step.matcher, look, prefer), widget && widgets[widget]);
  if (!node) throw notFound(step.matcher, look, owner);
  if (others.length > 0) throw ambiguous([node, ...others], step.matcher, look, owner);
  const again = (): Look => ({ ...lookAt(look.context, look.scope), contents: look.contents });
  return {
    node,
    widget,
    holds: () => dom.isConnected(node) && isFound(node, step.matcher, again(), prefer),
  };
}

/** A step that has a `next` is only a scope of the view that the call was made on, so a miss names its path. */
async function resolveStep(step: QueryStep, look: Look, next: QueryStep | undefined): Promise<Found> {
  const owner = next && step.path;
  switch (step.kind) {
    case 'view':
      return findOne(step, look, owner);
    case 'part':
      return findPart(step.part, look);
    case 'row':
      return resolveRow(step, look.scope as Element, look.context, next);
    case 'scrolled':
      return { ...(await resolveScrolled(step, look.scope, look.context)), widget: step.widget };
    case 'frame': {
      // A driver that can enter frames takes these steps off the query itself.
      const frame = tagOf(findOne(step, look, owner).node, look);
      throw new Miss(
        'UNSUPPORTED',
        `${step.path} is inside ${frame}, and only a browser draws iframes. Use attach(page).`,
      );
    }
  }
}

export interface Resolved extends Found {
  /** A fresh look, in the scope that the element was found in. */
  look(): Look;
}

/** Follows a query from the page to exactly one element, or throws the miss that says why not. */
export async function resolve(query: Query, context: Context): Promise<Resolved> {
  const trail: Found[] = [];
  const lookFrom = (scope: Scope): Look => {
    const found = trail.at(-1);
    return lookAs(found?.inside?.() ?? lookAt(context, scope), found?.node, found?.widget);
  };
  const { document } = context.host.window;
  let scope: Scope = document;
  for (const [index, step] of query.entries()) {
    scope = trail.at(-1)?.node ?? document;
    try {
      const look = step.kind === 'part' ? lookFrom(scope) : (trail.at(-1)?.inside?.() ?? lookAt(context, scope));
      const started = context.host.now();
      trail.push(await resolveStep(step, look, query[index + 1]));
      const isSearch =
        step.kind === 'part' ? step.part.name === 'listed' : step.kind === 'row' || step.kind === 'scrolled';
      if (isSearch) context.searchTime += context.host.now() - started;
    } catch (error) {
      if (error instanceof Miss) error.stepIndex = index;
      throw error;
    }
  }
  return {
    node: trail.at(-1)?.node ?? dom.body(document),
    holds: () => trail.every((found) => found.holds()),
    look: () => lookFrom(scope),
  };
}

/** As `resolve`, but gives undefined when the view is known not to be there. */
export async function resolveIfPresent(query: Query, context: Context): Promise<Resolved | undefined> {
  try {
    return await resolve(query, context);
  } catch (error) {
    if (!(error instanceof Miss) || error.stepIndex === undefined) throw error;
    // With its screen gone a view is gone too. But a missing list says nothing of a row, nor a missing row of a field.
    const rest = query.slice(error.stepIndex);
    const isPlain =
      error.code === 'VIEW_NOT_FOUND' && rest.every(({ kind }) => ['view', 'part', 'frame'].includes(kind));
    if (!isPlain && !(error.code === 'ROW_NOT_FOUND' && rest.length === 1)) throw error;
    const doubt = error.doubt?.();
    if (doubt) throw doubt;
    return undefined;
  }
}
