import type { CSSProperties, ReactElement } from 'react';
import type { Contact } from './contact';

export const ROW_HEIGHT = 40;
export const LIST_STYLE: CSSProperties = { height: 480, overflowY: 'auto' };

/** What the app gives to whichever library draws its list. */
export interface ListProps {
  readonly contacts: readonly Contact[];
  onPick(contact: Contact): void;
}

interface RowProps extends ListProps {
  readonly index: number;
  readonly style: CSSProperties;
}

export function ContactRow({ contacts, onPick, index, style }: RowProps): ReactElement {
  const contact = contacts[index]!;
  return (
    <div
      data-testid="contact"
      style={{ ...style, display: 'flex', alignItems: 'center', justifyContent: 'space-between' }}
      onClick={() => onPick(contact)}
    >
      <span data-testid="name">{contact.name}</span>
      <span data-testid="city">{contact.city}</span>
    </div>
  );
}
