import { type ReactNode, useState } from 'react';
import type { ClubServices } from './services';

const YEARS = [2022, 2023, 2024];

export function Seasons({ seasonPage }: ClubServices): ReactNode {
  const [selected, select] = useState(0);
  const pages = YEARS.map((year) => seasonPage(year));
  return (
    <section id="seasons">
      <div role="tablist">
        {pages.map(({ title }, index) => (
          <button
            key={title}
            role="tab"
            aria-selected={index === selected}
            aria-controls={`season_${index}`}
            onClick={() => select(index)}
          >
            {title}
          </button>
        ))}
      </div>
      <div id="season_pages">
        {pages.map(({ title, summary }, index) => (
          <p key={title} id={`season_${index}`} role="tabpanel" hidden={index !== selected}>
            {summary}
          </p>
        ))}
      </div>
    </section>
  );
}
