import { type Command, COMMON_OPTIONS, type OptionDeclaration, type OptionName, OPTIONS } from './command';
import { COMMANDS } from './commands';

const FOOTER = `A PAGE is an HTML file or the folder of a built app, which open headless, or a URL, which opens in Chromium.
Exit codes: 0 all is well, 1 findings, 2 bad use or input.`;

function table(rows: (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

function optionsSection(names: readonly OptionName[]): string {
  const rows = [...names, ...COMMON_OPTIONS].map((name) => {
    const { short, value, help }: OptionDeclaration = OPTIONS[name];
    return [`${short ? `-${short}, ` : '    '}--${name}${value ? ` ${value}` : ''}`, help] as const;
  });
  return `Options:\n${table(rows)}`;
}

export function synopsisOf(name: string, { operands }: Command): string {
  return [name, ...operands].join(' ');
}

/** The help of one command, or of them all. */
export function helpFor(name: string = ''): string {
  const command = COMMANDS.get(name);
  const sections = command
    ? [`Usage: kscreen ${synopsisOf(name, command)} [options]`, `${command.summary}.`, optionsSection(command.options)]
    : [
        'Usage: kscreen COMMAND [options]',
        `Commands:\n${table([...COMMANDS].map(([each, entry]) => [synopsisOf(each, entry), entry.summary]))}`,
        optionsSection([]),
        'Run kscreen COMMAND --help for the options of a command, such as --out FILE.',
      ];
  return [...sections, FOOTER].join('\n\n');
}
