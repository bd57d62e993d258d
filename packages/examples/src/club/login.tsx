import { type ReactNode, type SyntheticEvent, useState } from 'react';
import type { ClubServices } from './services';
import { useLoaded } from './use-loaded';

/** Each part appears when its own request is answered. */
function Dashboard({ api, member }: ClubServices & { member: string }): ReactNode {
  const [{ value: nextMatch }] = useLoaded(() => api.nextMatch());
  const [{ value: rank }] = useLoaded(() => api.rank());
  return (
    <section id="dashboard">
      <h1>Welcome, {member}</h1>
      {nextMatch && <p id="next_match">{nextMatch}</p>}
      {rank && <p id="rank">Number {rank} in the league</p>}
    </section>
  );
}

export function Members(services: ClubServices): ReactNode {
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const [member, setMember] = useState<string | null>();
  const submit = async (event: SyntheticEvent): Promise<void> => {
    event.preventDefault();
    setMember(await services.api.logIn(email, password));
  };
  if (member) return <Dashboard {...services} member={member} />;
  return (
    <form id="login" onSubmit={submit}>
      <label>
        Email <input type="email" value={email} onChange={({ target }) => setEmail(target.value)} />
      </label>
      <label>
        Password <input type="password" value={password} onChange={({ target }) => setPassword(target.value)} />
      </label>
      <button>Log in</button>
      {member === null && <p role="alert">Wrong email or password.</p>}
    </form>
  );
}
