import type { ClubApi } from '../src/club/api';

/** A server that answers at once. A test passes only the answers that it cares about. */
export const fakeApi = (answers: Partial<ClubApi> = {}): ClubApi => ({
  news: async () => [],
  team: async () => [
    { id: 1, name: 'Zoe Adler', position: 'Goalkeeper', goals: 0 },
    { id: 2, name: 'Émile Roux', position: 'Striker', goals: 14 },
    { id: 3, name: 'Bea Costa', position: 'Defender', goals: 2 },
  ],
  nextMatch: async () => 'Saturday, at home',
  rank: async () => 3,
  logIn: async (email, password) => (email === 'bea@example.com' && password === 'offside trap' ? 'Bea' : null),
  ...answers,
});
