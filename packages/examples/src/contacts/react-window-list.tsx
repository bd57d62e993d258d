import type { ReactElement } from 'react';
import { List } from 'react-window';
import { ContactRow, LIST_STYLE, ROW_HEIGHT, type ListProps } from './contact-row';

export function ReactWindowList(props: ListProps): ReactElement {
  return (
    <List<ListProps>
      id="contacts"
      style={LIST_STYLE}
      rowComponent={ContactRow}
      rowCount={props.contacts.length}
      rowHeight={ROW_HEIGHT}
      rowProps={props}
    />
  );
}
