import { parseArgs } from 'node:util';
import { quote } from '../protocol/text';
import {
  type Command,
  COMMON_OPTIONS,
  type OptionDeclaration,
  type OptionName,
  OPTIONS,
  type Options,
} from './command';
import { COMMANDS } from './commands';
import { synopsisOf } from './help';
import { InputError } from './input-error';

export interface Invocation {
  readonly name?: string;
  readonly command?: Command;
  readonly operands: string[];
  readonly options: Options;
}

const DECLARED = Object.fromEntries(
  Object.entries<OptionDeclaration>(OPTIONS).map(([name, { value, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
  ]),
);

/** Reads the command line, and refuses what the command does not take. */
export function parseArguments(args: string[]): Invocation {
  // The checks are made here rather than by `strict`, so that their messages can name the command.
  const { values, positionals, tokens } = parseArgs({ args, options: DECLARED, strict: false, tokens: true });
  const [name, ...operands] = positionals[0] === 'help' ? positionals.slice(1) : positionals;
  const options: Options = { ...values, ...(positionals[0] === 'help' && { help: true }) };
  const command = COMMANDS.get(name ?? '');
  const misuse = (cause: string): InputError =>
    new InputError(`${cause} See kscreen ${command ? `${name} ` : ''}--help.`);
  const choices = `The commands are ${[...COMMANDS.keys()].join(', ')}.`;
  if (name !== undefined && !command) throw misuse(`${quote(name)} is not a command. ${choices}`);

  const seen = new Set<string>();
  for (const token of tokens.filter((each) => each.kind === 'option')) {
    const option = token.name as OptionName;
    if (![...COMMON_OPTIONS, ...(command?.options ?? [])].includes(option)) {
      throw misuse(`${name ?? 'kscreen'} has no option ${token.rawName}.`);
    }
    const { value }: OptionDeclaration = OPTIONS[option];
    const isMissing = !token.value || (!token.inlineValue && token.value.startsWith('--'));
    if (value && isMissing) throw misuse(`--${option} needs a value: --${option} ${value}.`);
    if (!value && token.inlineValue) throw misuse(`--${option} takes no value.`);
    if (value && seen.has(option)) throw misuse(`--${option} is given twice.`);
    seen.add(option);
  }

  if (!options.help && !options.version) {
    if (name === undefined || !command) throw misuse(`A command is missing. ${choices}`);
    const [missing, extra] = [command.operands[operands.length], operands[command.operands.length]];
    const usage = `Usage: kscreen ${synopsisOf(name, command)} [options].`;
    if (missing) throw misuse(`${missing} is missing. ${usage}`);
    if (extra !== undefined) throw misuse(`${quote(extra)} is one argument too many. ${usage}`);
  }
  return { name, command, operands, options };
}
