import type { ReactNode } from 'react';
import type { ClubServices } from './services';
import { useLoaded } from './use-loaded';

export function News({ api }: ClubServices): ReactNode {
  const [{ value: headlines, failed }, reload] = useLoaded(() => api.news());
  return (
    <section id="news">
      {failed && (
        <>
          <p role="alert">The news could not be loaded.</p>
          <button onClick={reload}>Try again</button>
        </>
      )}
      {headlines?.length === 0 && <p id="no_news">No news yet.</p>}
      <ul id="headlines">
        {headlines?.map((headline) => (
          <li key={headline}>{headline}</li>
        ))}
      </ul>
    </section>
  );
}
