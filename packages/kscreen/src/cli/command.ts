/** Each option, with the name of its value if it takes one. */
export const OPTIONS = {
  out: { value: 'FILE', short: 'o', help: 'Write to this file, whole or not at all, instead of standard output' },
  screen: { value: 'NAME', help: 'Only this screen' },
  strict: { help: 'Exit with 1 on a warning too' },
  require: { value: 'MODULE', help: 'First load this module, which defines custom matchers' },
  rows: { value: 'N', help: 'How many rows of each list to look into (100)' },
  scaffold: { help: 'Write a first screen class for the page instead of the tree' },
  name: { value: 'NAME', help: "The scaffold's class name (by default from the page's file name)" },
  'run-scripts': { help: "Run an HTML file's inline and local scripts, with your own rights" },
  path: { value: 'PATH', help: 'For a folder, the path to open in the app, such as /orders' },
  setup: { value: 'MODULE', help: "First bring the page to a state, with this module's default export" },
  css: { value: 'FILE', help: 'Add a style sheet to the page' },
  encoding: { value: 'NAME', help: 'The encoding of an HTML file that declares none (utf-8)' },
  viewport: { value: 'WxH', help: 'The size of the window, such as 390x844' },
  timeout: { value: 'MS', help: 'How long a page with scripts may take to be drawn (3000; 10000 for a URL)' },
  'test-id': { value: 'ATTRIBUTE', help: 'The attribute that withId reads beside id (data-testid)' },
  json: { help: 'Print one JSON object, for an error too' },
  help: { short: 'h', help: 'Print this help' },
  version: { short: 'v', help: 'Print the version' },
} as const satisfies Record<string, OptionDeclaration>;

export interface OptionDeclaration {
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
}

export type OptionName = keyof typeof OPTIONS;

export type Options = {
  readonly [Name in OptionName]?: (typeof OPTIONS)[Name] extends { value: string } ? string : boolean;
};

/** What a command has to say. */
export interface Report {
  /** Exit with 1. */
  readonly hasFindings?: boolean;
  /** For people, on standard output. */
  readonly text: string;
  /** For `--json`. */
  readonly data: object;
  /** What was left out or not looked at. They go to standard error. */
  readonly warnings?: readonly string[];
}

export interface Command {
  readonly operands: readonly string[];
  readonly options: readonly OptionName[];
  readonly summary: string;
  /** A command's code loads only when it runs, so that `--help` is instant. */
  load(): Promise<{ run(options: Options, ...operands: string[]): Promise<Report> }>;
}

export const COMMON_OPTIONS: readonly OptionName[] = ['json', 'help', 'version'];
