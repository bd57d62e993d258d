import { type ReactNode, useReducer } from 'react';
import type { ClubServices } from './services';

export function Cheers({ cheers, visit }: ClubServices): ReactNode {
  const [, redraw] = useReducer((version: number) => version + 1, 0);
  const cheer = (): void => {
    cheers.count++;
    visit.cheers++;
    redraw();
  };
  return (
    <section id="cheers">
      <button onClick={cheer}>Cheer</button>
      <p>
        <output id="total">{cheers.count}</output> in all, <output id="this_visit">{visit.cheers}</output> this visit
      </p>
    </section>
  );
}
