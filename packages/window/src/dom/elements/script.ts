import type { Members } from '../members';
import { pageOf } from '../page';
import { ON_CLONE, ON_CONNECT } from '../tree/steps';

const started = new WeakSet<Node>();

/** A script that came from `innerHTML`, or has run before, does not run when it is inserted. */
export const markStarted = (script: Node): void => void started.add(script);

export const scriptMembers: Members<HTMLScriptElement> = {
  [ON_CONNECT](): void {
    if (started.has(this)) return;
    markStarted(this);
    pageOf(this)?.scripts?.run(this);
  },
  [ON_CLONE](copy: Node): void {
    if (started.has(this)) markStarted(copy);
  },
};
