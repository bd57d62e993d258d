import { useMemo, useState, type ComponentType, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createContacts, type Contact } from './contact';
import type { ListProps } from './contact-row';

const everyone = createContacts(10_000);

function ContactsApp({ List }: { List: ComponentType<ListProps> }): ReactElement {
  const [filter, setFilter] = useState('');
  const [picked, setPicked] = useState<Contact>();
  const contacts = useMemo(() => everyone.filter(({ name }) => name.includes(filter)), [filter]);
  return (
    <main id="address_book" style={{ maxWidth: 420, margin: '0 auto', fontFamily: 'system-ui, sans-serif' }}>
      <input id="filter" placeholder="Filter" value={filter} onChange={(event) => setFilter(event.target.value)} />
      <p id="status">{picked ? `Calling ${picked.name}` : 'Pick a contact'}</p>
      <List contacts={contacts} onPick={setPicked} />
    </main>
  );
}

/** Draws the address book with one library's list, and returns its clean-up. */
export function startContactsApp(element: Element, List: ComponentType<ListProps>): () => void {
  const root = createRoot(element);
  root.render(<ContactsApp List={List} />);
  return () => root.unmount();
}
