import type { Query } from '../../protocol/query';
import type { TransferCommands } from '../../protocol/transfer';
import { prepare } from '../acting/prepare';
import type { Context } from '../context';
import { disabledBy } from '../dom/controls';
import { boxOf, hasArea } from '../dom/geometry';
import { concealmentOf, isOutOfReach } from '../dom/visibility';
import { whyDisabled } from '../explaining/state';
import type { Handlers } from '../handlers';
import { Miss } from '../miss';
import { resolve, type Resolved } from '../resolve';
import { briefly } from '../settling/wait';
import { Chooser, isHiddenFileInput, type Taker } from './chooser';
import { follow, followed } from './current';
import { Drag } from './drag';
import { dropFilesAt } from './file-drop';
import { keepFromEdges, Landing } from './landing';
import { Paste } from './paste';
import { calm, stillSceneOf } from './scene';
import { Steering } from './steering';

const steerings = new WeakMap<Drag, Steering>();

const pageLeft = (when: string): Miss => new Miss('NOT_ACTIONABLE', `The page was left ${when}.`, undefined, true);

async function resolveIfShown(query: Query, context: Context): Promise<Resolved | undefined> {
  try {
    const found = await resolve(query, context);
    return isOutOfReach(concealmentOf(found.node)) || !hasArea(boxOf(found.node)) ? undefined : found;
  } catch (error) {
    if (error instanceof Miss && error.code === 'VIEW_NOT_FOUND') return undefined;
    throw error;
  }
}

function takerOf(context: Context): Taker {
  const chooser = followed(context, Chooser);
  if (!chooser) throw pageLeft('before a file chooser opened');
  return chooser.taker();
}

export const transferCommands: Handlers<TransferCommands> = {
  async showLanding({ query }, context) {
    const found = await resolveIfShown(query, context);
    if (found) keepFromEdges(found.node);
    await context.host.frame();
    return found !== undefined;
  },

  async watchDrag({ query, isShown }, context) {
    // A press on selected text, such as an earlier drag leaves, would drag that text.
    const selection = context.host.window.getSelection();
    if (selection?.isCollapsed === false) selection.removeAllRanges();
    await calm(context, 0);
    const found = isShown ? await resolve(query, context) : undefined;
    const scene = await stillSceneOf(context);
    if (found?.holds() === false) throw new Miss('NOT_ACTIONABLE', 'The view keeps being replaced.');
    follow(context, new Drag(context, found && new Landing(found), scene));
    return null;
  },

  holdDrag(_args, context) {
    const drag = followed(context, Drag);
    if (!drag) throw pageLeft('before the drag began');
    return drag.hold(context);
  },

  steerDrag({ query }, context) {
    const drag = followed(context, Drag);
    if (!drag?.press) throw pageLeft('in the middle of the drag');
    const steering = steerings.get(drag) ?? new Steering(drag, drag.press);
    steerings.set(drag, steering);
    return steering.next(query, context);
  },

  // A drop or a paste that has led to another page has had its effect.
  async checkDrop({ verify }, context) {
    await followed(context, Drag)?.check(context, verify);
    return null;
  },

  watchPaste(_args, context) {
    follow(context, new Paste(context.host.window));
    return null;
  },

  checkPaste(_args, context) {
    followed(context, Paste)?.check();
    return null;
  },

  async watchChooser({ query }, context) {
    const { node, look } = await resolve(query, context);
    const chooser = new Chooser(context.host.window);
    follow(context, chooser);
    if (!isHiddenFileInput(node)) return false;
    if (disabledBy(node)) throw new Miss('NOT_ACTIONABLE', `The view ${whyDisabled(node, look())}.`);
    chooser.openFor(node);
    return true;
  },

  findChooser(_args, context) {
    takerOf(context);
    return null;
  },

  answerChooser({ files }, context) {
    takerOf(context)(files);
    return null;
  },

  async dropFiles({ query, files }, context) {
    const { point } = await prepare(query, { enabled: true, pointer: true }, context);
    await dropFilesAt(point, files, context);
    await briefly(context.host, () => undefined);
    return null;
  },

  endTransfer(_args, context) {
    follow(context);
    return null;
  },
};
