import { availableParallelism } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { parseArgs } from 'node:util';
import { FORMATS, parseFormat } from './formats';
import { readJson, readVersioned } from './json-file';
import { DEFAULT_SUBMIT_WAIT } from './limits';
import { checkRuleNames } from './rules';

export type ColorScheme = 'light' | 'dark';

/** The config file has these keys, and each has a flag. */
export interface Settings {
  targets: string[];
  submit: boolean;
  submitWait: number;
  allowOnLoad: string[];
  colorSchemes: ColorScheme[];
  formats: string[];
  baseline?: string;
  storageState?: string;
  browser?: string;
  disableRules: string[];
  exclude: string[];
  skip: string[];
  timeout: number;
  concurrency: number;
}

interface Kind {
  type: 'string' | 'boolean';
  multiple?: boolean;
  numeric?: boolean;
  expects: string;
  accepts(value: unknown): boolean;
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const TEXT: Kind = { type: 'string', expects: 'text', accepts: isText };
const SECONDS: Kind = {
  type: 'string',
  numeric: true,
  expects: 'a number of seconds, above 0 and at most 3600',
  accepts: (value) => typeof value === 'number' && value > 0 && value <= 3600,
};
const list = (expects: string, accepts: (item: string) => boolean = () => true): Kind => ({
  type: 'string',
  multiple: true,
  expects,
  accepts: (value) => isText(value) && accepts(value),
});

const OPTIONS: Record<keyof Settings, Kind & { flag?: string }> = {
  targets: list('a URL or a path'),
  submit: { flag: 'submit', type: 'boolean', expects: 'true or false', accepts: (value) => typeof value === 'boolean' },
  submitWait: { flag: 'submit-wait', ...SECONDS },
  allowOnLoad: {
    flag: 'allow-on-load',
    ...list('the start of a URL, with a path', (url) => /^https?:\/\/[^/]+\//.test(url)),
  },
  colorSchemes: { flag: 'color-scheme', ...list('light, dark or both', (name) => /^(light|dark|both)$/.test(name)) },
  formats: {
    flag: 'format',
    ...list(`one of ${Object.keys(FORMATS).join(', ')}`, (format) => Object.hasOwn(FORMATS, parseFormat(format).name)),
  },
  baseline: { flag: 'baseline', ...TEXT },
  storageState: { flag: 'storage-state', ...TEXT },
  browser: { flag: 'browser', ...TEXT },
  disableRules: { flag: 'disable-rule', ...list('a rule id') },
  exclude: { flag: 'exclude', ...list('a CSS selector') },
  skip: { flag: 'skip', ...list('text') },
  timeout: { flag: 'timeout', ...SECONDS },
  concurrency: {
    flag: 'concurrency',
    ...SECONDS,
    expects: 'a whole number from 1 to 32',
    accepts: (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 32,
  },
};

function check(kind: Kind, value: unknown, where: string): void {
  if (kind.multiple && !Array.isArray(value)) throw new Error(`${where} must be a list.`);
  for (const item of kind.multiple ? (value as unknown[]) : [value]) {
    if (!kind.accepts(item)) throw new Error(`${where} takes ${kind.expects}, not ${JSON.stringify(item)}.`);
  }
}

function readConfig(path: string): Partial<Settings> {
  const content = readVersioned(path, 'config file');
  for (const [key, value] of Object.entries(content)) {
    if (!Object.hasOwn(OPTIONS, key))
      throw new Error(
        `The config file ${path} has the unknown key "${key}". It takes ${Object.keys(OPTIONS).join(', ')}.`,
      );
    check(OPTIONS[key as keyof Settings], value, `"${key}" in ${path}`);
  }
  const config: Partial<Settings> = content;
  const beside = (file: string): string =>
    isAbsolute(file) || /^(https?|file):/i.test(file) ? file : join(dirname(path), file);
  config.targets &&= config.targets.map(beside);
  config.baseline &&= beside(config.baseline);
  config.storageState &&= beside(config.storageState);
  if (config.browser?.startsWith('.')) config.browser = beside(config.browser);
  config.formats &&= config.formats.map(parseFormat).map(({ name, file }) => (file ? `${name}=${beside(file)}` : name));
  return Object.fromEntries(Object.entries(config).filter(([, value]) => !Array.isArray(value) || value.length));
}

function complete(given: Partial<Settings>): Settings {
  const settings: Settings = {
    ...{ targets: [], allowOnLoad: [], disableRules: [], exclude: [], skip: [], formats: [], colorSchemes: ['light'] },
    ...{
      submit: false,
      submitWait: DEFAULT_SUBMIT_WAIT,
      timeout: 30,
      concurrency: Math.min(availableParallelism() + 1, 6),
    },
    ...given,
  };
  const schemes: string[] = settings.colorSchemes;
  settings.colorSchemes = (['light', 'dark'] as const).filter(
    (name) => schemes.includes(name) || schemes.includes('both'),
  );
  const printed = settings.formats.filter((format) => !parseFormat(format).file);
  if (printed.length > 1)
    throw new Error(`Only one format can go to standard output. Write, say, --format ${printed[1]}=FILE.`);
  if (!printed.length) settings.formats.push('text');
  if (!settings.targets.length)
    throw new Error('Name a URL, a folder of pages or a built Storybook to audit. See --help.');
  checkRuleNames(settings.disableRules);
  if (settings.storageState && !Array.isArray(readJson(settings.storageState, 'storage state')['cookies'])) {
    throw new Error(
      `The storage state ${settings.storageState} has no "cookies" list, so Playwright did not write it.`,
    );
  }
  return settings;
}

export type Command = 'help' | 'version' | { settings: Settings; updateBaseline: boolean };

/** Reads the command line and the config file that it names. A flag replaces the file's value. */
export function readCommand(args: string[]): Command {
  const options: Record<string, { type: 'string' | 'boolean'; multiple?: boolean; short?: string }> = {
    config: { type: 'string' },
    'update-baseline': { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean' },
  };
  for (const { flag, type, multiple = false } of Object.values(OPTIONS)) if (flag) options[flag] = { type, multiple };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (values['help']) return 'help';
  if (values['version']) return 'version';

  const given: Record<string, unknown> = values['config'] === undefined ? {} : readConfig(String(values['config']));
  if (positionals.length) given['targets'] = positionals;
  for (const [key, option] of Object.entries(OPTIONS)) {
    const value = option.flag && values[option.flag];
    if (value === undefined) continue;
    given[key] = option.numeric && !Number.isNaN(Number(value)) ? Number(value) : value;
    check(option, given[key], `--${option.flag}`);
  }
  const settings = complete(given);
  if (values['update-baseline'] && !settings.baseline) throw new Error('--update-baseline needs --baseline FILE.');
  return { settings, updateBaseline: !!values['update-baseline'] };
}
