import type { ReactNode } from 'react';
import type { ClubServices } from './services';
import { useLoaded } from './use-loaded';

export function Team({ api, go }: ClubServices & { go(path: string): void }): ReactNode {
  const [{ value: players }] = useLoaded(() => api.team());
  return (
    <table id="team">
      <thead>
        <tr>
          <th>Name</th>
          <th>Goals</th>
        </tr>
      </thead>
      <tbody>
        {players
          ?.toSorted((a, b) => a.name.localeCompare(b.name))
          .map(({ id, name, goals }) => (
            <tr key={id} className="player" onClick={() => go(`/team/${id}`)}>
              <td className="name">{name}</td>
              <td className="goals">{goals}</td>
            </tr>
          ))}
      </tbody>
    </table>
  );
}

export function PlayerDetail({ api, id }: ClubServices & { id: number }): ReactNode {
  const [{ value: players }] = useLoaded(() => api.team());
  const player = players?.find((candidate) => candidate.id === id);
  return (
    player && (
      <section id="player">
        <h1>{player.name}</h1>
        <p id="position">{player.position}</p>
        <a href={`https://stats.example.com/players/${id}`}>Full statistics</a>
      </section>
    )
  );
}
