/** The names of one language, in lower case and with no full stop. January and Monday are 0. */
export interface DateNames {
  readonly months: ReadonlyMap<string, number>;
  readonly weekdays: ReadonlyMap<string, number>;
}

/** It began on a Monday. */
const YEAR = 2024;

const known = new Map<string, DateNames>();

function namesOf(locale: string, part: 'month' | 'weekday', dates: readonly number[]): Map<string, number> {
  // Beside a day, some languages decline the month.
  const forms = [
    { [part]: 'short' },
    { [part]: 'long' },
    ...(part === 'month' ? [{ month: 'long', day: 'numeric' }] : []),
  ];
  const entries = forms.flatMap((form) => {
    const format = new Intl.DateTimeFormat(locale, { ...form, timeZone: 'UTC' } as Intl.DateTimeFormatOptions);
    return dates.map((date, index): [string, number] => {
      const name = format.formatToParts(date).find(({ type }) => type === part)?.value ?? '';
      return [name.toLowerCase().replace(/\.$|-feira$/, ''), index];
    });
  });
  return new Map(entries);
}

export function dateNamesOf(locale: string): DateNames {
  let names = known.get(locale);
  if (!names) {
    const months = namesOf(
      locale,
      'month',
      Array.from({ length: 12 }, (_, month) => Date.UTC(YEAR, month)),
    );
    const weekdays = namesOf(
      locale,
      'weekday',
      Array.from({ length: 7 }, (_, day) => Date.UTC(YEAR, 0, day + 1)),
    );
    // English and German write September in two short ways.
    if (months.has('september')) months.set('sep', 8).set('sept', 8);
    known.set(locale, (names = { months, weekdays }));
  }
  return names;
}
