export interface Contact {
  readonly name: string;
  readonly city: string;
}

const CITIES = ['Accra', 'Lima', 'Oslo', 'Seoul'];

export function createContacts(count: number): Contact[] {
  return Array.from({ length: count }, (_, at) => ({ name: `Contact ${at}`, city: CITIES[at % CITIES.length]! }));
}
