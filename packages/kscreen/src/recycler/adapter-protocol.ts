import type { AdapterProtocol } from '../protocol/adapter';
import type { RecyclerAdapter } from './adapter';
import type { Rows } from './rows';
import type { ViewHolder } from './view-holder';

/** An adapter's items as a live array that fetches each only when it is read. */
function lazyItems(adapter: RecyclerAdapter): readonly unknown[] {
  const isPosition = (key: string | symbol): boolean =>
    typeof key === 'string' && /^\d+$/.test(key) && Number(key) < adapter.getItemCount();
  const at = (index: number): unknown => {
    const count = adapter.getItemCount();
    return index >= -count && index < count ? adapter.getItem(index < 0 ? index + count : index) : undefined;
  };
  return new Proxy([], {
    has: (array, key) => isPosition(key) || key in array,
    get: (array, key) => {
      if (key === 'length') return adapter.getItemCount();
      // A search of a million items calls this, rather than pay for the proxy on each.
      if (key === 'at') return at;
      return isPosition(key) ? adapter.getItem(Number(key)) : Reflect.get(array, key);
    },
  });
}

/** What kscreen asks of a recycler. */
export function createProtocol(
  adapter: RecyclerAdapter,
  rows: Rows<ViewHolder>,
  reveal: (position: number) => void,
): AdapterProtocol {
  const items = lazyItems(adapter);
  return {
    getData: () => items,
    getPosition: (_list, element) => rows.of(element)?.position,
    reveal: (_list, position) => reveal(position),
    isRevealed: (_list, position) => rows.at(position) !== undefined,
    getHolder: (_list, row) => rows.of(row),
  };
}
