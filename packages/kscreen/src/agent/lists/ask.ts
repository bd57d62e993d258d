// Every question about a list passes through here, and is asked again if the page had not settled.
import type { ListSpec } from '../../protocol/lists';
import type { Context } from '../context';
import { dom } from '../dom/standard';
import { Miss } from '../miss';
import type { ListAtHand } from './list-view';
import { memoryOf } from './memory';
import { replaced } from './misses';
import { openList } from './open-list';
import { type Pace, withPace } from './scrolling/pace';
import { Settling } from './settling';
import type { RowSource } from './source';
import { Ends, TurnAround } from './walking/ends';

export interface Question<Answer> {
  readonly list: Element;
  readonly spec: ListSpec;
  /** Whether the answer says that there is nothing more. "No such row" always does. */
  readonly restsOnAbsence?: boolean | ((answer: Answer) => boolean);
  /** `end` is answered from the list's end, and `either` from there if the list loads more at its start. */
  readonly from?: 'start' | 'end' | 'either';
  /** It is one of the many of a `children` call, which checks by itself that rows keep their places. */
  readonly isVisit?: boolean;
}

function listAtHand(question: Question<never>, isFromEnd: boolean, context: Context, pace: Pace): ListAtHand {
  const { list, spec, from = 'start', isVisit = false } = question;
  const memory = memoryOf(list, spec, isFromEnd, context);
  return { list, spec, context, pace, memory, isFromEnd, isVisit, mayTurnAround: from === 'either' && !isFromEnd };
}

async function askOnce<Answer>(
  question: Question<Answer>,
  forwards: ListAtHand,
  work: (rows: RowSource) => Promise<Answer>,
): Promise<Answer> {
  const { context, pace, memory } = forwards;
  const fromStart = async (at: ListAtHand): Promise<Answer> => work((await openList(at)) as RowSource);
  if (question.from !== 'end' && !(forwards.mayTurnAround && memory.of(Ends).growsAtStart)) {
    try {
      return await fromStart(forwards);
    } catch (error) {
      if (!(error instanceof TurnAround)) throw error;
    }
  }
  const rows = await openList(listAtHand(question, true, context, pace));
  return rows ? work(rows) : fromStart({ ...forwards, mayTurnAround: false });
}

/** Runs work on the rows of a list. */
export function ask<Answer>(
  question: Question<Answer>,
  context: Context,
  work: (rows: RowSource) => Promise<Answer>,
): Promise<Answer> {
  const { list, restsOnAbsence = false } = question;
  return withPace(context, async (pace) => {
    const at = listAtHand(question, false, context, pace);
    const settling = new Settling(at);
    for (;;) {
      if (restsOnAbsence === true) await settling.settle(false);
      if (!dom.isConnected(list)) throw replaced();
      const { revision } = context.host.work;
      const wasSettled = restsOnAbsence === true || !settling.hasWork;
      const needsAnotherLook = async (): Promise<boolean> =>
        (await settling.settle(restsOnAbsence !== true)) || (!wasSettled && context.host.work.revision !== revision);
      try {
        const answer = await askOnce(question, at, work);
        const isOfAbsence = typeof restsOnAbsence === 'function' ? restsOnAbsence(answer) : restsOnAbsence;
        if (!isOfAbsence || !(await needsAnotherLook())) return answer;
      } catch (error) {
        if (!(error instanceof Miss && error.code === 'ROW_NOT_FOUND' && (await needsAnotherLook()))) throw error;
      }
    }
  });
}
