import type { Members } from '../members';
import { pageOf } from '../page';
import { ON_ATTRIBUTE, ON_CLONE, ON_CONNECT } from '../tree/steps';

const started = new WeakSet<Node>();

/** A script that came from `innerHTML`, or has run before, does not run when it is inserted. */
export const markStarted = (script: Node): void => void started.add(script);

/** One that is still empty can be given its address later. */
function start(script: HTMLScriptElement): void {
  if (started.has(script) || !script.isConnected || !(script.hasAttribute('src') || script.text)) return;
  markStarted(script);
  pageOf(script)?.scripts?.run(script);
}

export const scriptMembers: Members<HTMLScriptElement> = {
  [ON_CONNECT](): void {
    start(this);
  },
  [ON_ATTRIBUTE](name: string): void {
    if (name === 'src') start(this);
  },
  [ON_CLONE](copy: Node): void {
    if (started.has(this)) markStarted(copy);
  },
};
