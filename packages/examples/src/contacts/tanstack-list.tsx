import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ReactElement } from 'react';
import { ContactRow, LIST_STYLE, ROW_HEIGHT, type ListProps } from './contact-row';

export function TanStackList(props: ListProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: props.contacts.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
  });
  return (
    <div id="contacts" ref={scroller} style={LIST_STYLE}>
      <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start, size }) => (
          <ContactRow
            {...props}
            key={key}
            index={index}
            style={{ position: 'absolute', top: 0, width: '100%', height: size, transform: `translateY(${start}px)` }}
          />
        ))}
      </div>
    </div>
  );
}
