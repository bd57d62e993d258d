import type { Stubs } from 'kscreen';

/** The club's server. A test replaces only the answers that it cares about. */
export const clubStubs = {
  '/api/news': () => Response.json([]),
  '/api/team': () =>
    Response.json([
      { id: 1, name: 'Zoe Adler', position: 'Goalkeeper', goals: 0 },
      { id: 2, name: 'Émile Roux', position: 'Striker', goals: 14 },
      { id: 3, name: 'Bea Costa', position: 'Defender', goals: 2 },
    ]),
  '/api/nextMatch': () => Response.json('Saturday, at home'),
  '/api/rank': () => Response.json(3),
  '/api/logIn': async (request) => {
    const [email, password] = await request.json();
    return Response.json(email === 'bea@example.com' && password === 'offside trap' ? 'Bea' : null);
  },
} satisfies Stubs;
