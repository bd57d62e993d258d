// Computed lengths are in `px` or `%`, or are formulas of the two.

const TOKEN = /[-+]?[\d.]+(?:e[-+]?\d+)?[a-z%]*|[a-z]*\(|\S/g;

/** Splits a CSS value at the separators that are outside any brackets. */
export function splitValue(value: string, separator: ' ' | ','): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of value) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== '');
}

/** A length in pixels, or NaN if it cannot be read. `whole` is what 100% is. */
export function lengthOf(text: string, whole: number): number {
  const tokens: string[] = text.match(TOKEN) ?? [];
  const takes = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;

  function operand(): number {
    const token = tokens.shift() ?? '';
    if (!token.endsWith('('))
      return token.endsWith('%') ? (parseFloat(token) * whole) / 100 : Number(token.replace(/px$/, '') || NaN);
    const values = [sum()];
    while (takes(',')) values.push(sum());
    takes(')');
    if (token === 'min(' || token === 'max(') return Math[token === 'min(' ? 'min' : 'max'](...values);
    return token === 'calc(' || token === '(' ? (values[0] as number) : NaN;
  }
  function product(left: number = operand()): number {
    return takes('*') ? product(left * operand()) : takes('/') ? product(left / operand()) : left;
  }
  function sum(left: number = product()): number {
    return takes('+') ? sum(left + product()) : takes('-') ? sum(left - product()) : left;
  }
  return sum();
}
