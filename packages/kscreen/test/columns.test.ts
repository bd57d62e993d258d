// The ways in which a column may write its values. Cells are separated by "|".
import { faultInField } from '../src/lists/order/by-field';

function faultIn(cells: string[], locale?: string): string | undefined {
  const collator = new Intl.Collator(locale ?? 'en', { numeric: true });
  return faultInField([...cells.entries()], 'ascending', { locale, numeric: true, collator });
}

test.each<[string, string?]>([
  ['03/02/2023|12/31/2024|01/15/2025'],
  ['31/12/2024|15/01/2025'],
  ['02/01/2024|01/02/2024', 'en-GB'],
  ['12/31/99|1/15/01'],
  ['31.12.2024|1.1.2025|15.01.2025'],
  ['Due 12/31/2024 9:00 AM|Due 12/31/2024 1:00 PM|Due 01/15/2025 12:30 AM'],
  ['2024-01-05T23:00:00+09:00|2024-01-05T15:00:00Z|2024-01-05T11:00:00.5-05:00'],
  ['2024-01-05|2024-01-05 10:00|2024-02-01'],
  ['2024年12月31日|2025年1月2日'],
  ['Mar 2, 2023|Tue, Dec 31st, 2024|January 15, 2025'],
  ['2 Sept 2023|31-Dec-24|15 Jan 2025'],
  ['2 mars 2023|1er déc. 2024|15 janv. 2025'],
  ['2 de marzo de 2023|15 de enero de 2025'],
  ['Nov 2023|Feb 2024'],
  ['11/2023|02/2024'],
  ['Q4 2023|Q1 2024'],
  ['Jan 30|Feb 2|Apr 1'],
  ['January|February|April|August'],
  ['Januar|März|Dezember'],
  ['Monday|Friday|Saturday'],
  ['12:05 AM|9 am|11:30 AM|1:15 p.m.'],
  ['3:45|59:10|1:02:03'],
  ['USD 25.00|USD 300.00|USD 1,200.00'],
  ['From $25|From $300|From $1,200'],
  ['($300.00)|-$25|$0.50|$1.25|$1.5|$1.2k|$3M'],
  ['9,50 €|25,00 €|1.200,00 €'],
  ['25 €|1.200 €', 'de'],
  ['−12%|-3.5%|0%|+4.25%'],
  ['1 entry|25 entries|1,200 entries'],
  ['950 views|1.2K views|3M views'],
  ['0|512 bytes|900 KB|15 MB|1.5 GiB|2 GB'],
  ['900 ms|45 s|2 min|1h 5m|1h 20m|2 days'],
  ['900 g|1.5 kg'],
  ['5 m|900 m|2 km'],
  ['|Item-9|Item-10'],
  ['v1.9|v1.10'],
  ['1.2|1.9.1|1.10'],
  ['10.0.0.9|10.0.0.10'],
  ['1st|2nd|10th'],
  ['2|10|Apple'],
  ['1A|1B|2A|10C'],
  ['April|Bob|June|Zoe'],
  ['100% cotton|Jam|Milk|Tea'],
  ['Jam $1,200|Milk $30|Tea $250'],
  ['2024-01-05 Tea|2024-02-01 Jam'],
])('%s is in order, and no pair of it is when swapped', (column, locale = undefined) => {
  const cells = column.split('|');
  expect(faultIn(cells, locale)).toBeUndefined();
  for (let at = 1; at < cells.length; at++) {
    expect(faultIn(cells.toSpliced(at - 1, 2, cells[at]!, cells[at - 1]!), locale)).toContain('not in ascending order');
  }
});

test('a week may begin on Sunday or end on it', () => {
  expect([faultIn(['Sun', 'Mon', 'Sat']), faultIn(['Mon', 'Sat', 'Sun'])]).toEqual([undefined, undefined]);
});

test.each([
  ['01/02/2024|02/01/2024', 'locale'],
  ['1.200 €|25 €', 'locale'],
  ['1010 KB|1 MB', 'comparator'],
  ['Chapter 1.9|Chapter 1.10', 'comparator'],
  ['$1,200|$25|Free', 'comparator'],
  ['$5|€3', 'comparator'],
  ['$1,000 – $2,000|$20 – $30', 'comparator'],
  ['1,200|25|N/A', 'comparator'],
  ['01/15/2025|03/02/2023|Never', 'comparator'],
  ['13/01/2024|01/14/2024', 'comparator'],
  ['01/15/2025 Tea|03/02/2023 Jam', 'comparator'],
  ['Dec 30, 2023|Jan 5', 'comparator'],
  ['1 tammikuuta 2025|2 maaliskuuta 2023', 'comparator'],
  ['2 hours ago|3 days ago|10 minutes ago', 'comparator'],
  ['1 month ago|2 minutes ago', 'comparator'],
  ['1 month|2 moons', 'comparator'],
  ['Today|Tomorrow|Yesterday', 'comparator'],
  ['2 Tage|3 Stunden', 'comparator'],
  ['April|August|July|Unknown', 'comparator'],
])('%s is refused, and the message asks for a %s', (column, wayOut) => {
  expect(faultIn(column.split('|'))).toContain(wayOut);
});
