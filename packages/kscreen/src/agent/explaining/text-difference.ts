import { quote } from '../../protocol/text';

const BEFORE = 20;

function describeCharacter(character: string | undefined): string {
  if (character === undefined) return 'the end';
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  // Two letters from different scripts can look the same.
  return /^[ -~]$/.test(character) ? quote(character) : `${quote(character)} (U+${code})`;
}

/** Two texts cut to show where they part, and the sentence that says where. */
export function textDifference(expected: string, actual: string): { expected: string; actual: string; where: string } {
  const [wanted, seen] = [[...expected], [...actual]];
  let index = 0;
  while (index < wanted.length && wanted[index] === seen[index]) index++;
  const from = index > 2 * BEFORE ? index - BEFORE : 0;
  const excerpt = (characters: string[]): string => quote((from > 0 ? '…' : '') + characters.slice(from).join(''));
  return {
    expected: excerpt(wanted),
    actual: excerpt(seen),
    where: `They differ at character ${index + 1}: expected ${describeCharacter(wanted[index])}, found ${describeCharacter(seen[index])}.`,
  };
}
