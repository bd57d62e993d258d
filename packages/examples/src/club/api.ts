interface Player {
  readonly id: number;
  readonly name: string;
  readonly position: string;
  readonly goals: number;
}

/** Everything that the app asks of its server. Keeping it behind one interface is what makes the screens testable. */
export interface ClubApi {
  news(): Promise<string[]>;
  team(): Promise<Player[]>;
  nextMatch(): Promise<string>;
  rank(): Promise<number>;
  /** Gives the member's name, or null for a wrong password. */
  logIn(email: string, password: string): Promise<string | null>;
}

async function call<Result>(name: keyof ClubApi, ...args: unknown[]): Promise<Result> {
  const response = await fetch(`/api/${name}`, { method: 'POST', body: JSON.stringify(args) });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return (await response.json()) as Result;
}

export const httpApi: ClubApi = {
  news: () => call('news'),
  team: () => call('team'),
  nextMatch: () => call('nextMatch'),
  rank: () => call('rank'),
  logIn: (email, password) => call('logIn', email, password),
};
