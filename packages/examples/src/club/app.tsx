import { defineApp } from 'kscreen/app';
import { type ReactNode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Cheers } from './cheers';
import { Members } from './login';
import { News } from './news';
import { Seasons } from './seasons';
import { type ClubServices, services } from './services';
import { PlayerDetail, Team } from './team';

function Router(services: ClubServices): ReactNode {
  const [path, setPath] = useState(location.pathname);
  useEffect(() => {
    const follow = (): void => setPath(location.pathname);
    window.addEventListener('popstate', follow);
    return () => window.removeEventListener('popstate', follow);
  }, []);
  const go = (to: string): void => {
    history.pushState(null, '', to);
    setPath(to);
  };
  const [, section, id] = path.split('/');
  if (section === 'team') return id ? <PlayerDetail {...services} id={Number(id)} /> : <Team {...services} go={go} />;
  if (section === 'seasons') return <Seasons {...services} />;
  if (section === 'cheers') return <Cheers {...services} />;
  if (section === 'members') return <Members {...services} />;
  return <News {...services} />;
}

/** A football club's site. */
export const club = defineApp<ClubServices>({
  services,
  mount(element, services) {
    const root = createRoot(element);
    root.render(<Router {...services} />);
    return () => root.unmount();
  },
});
