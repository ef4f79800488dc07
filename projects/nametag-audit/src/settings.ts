import { availableParallelism } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { parseArgs } from 'node:util';
import { FORMATS, parseFormat } from './formats';
import { isRecord, readJson, readVersioned } from './json-file';
import { DEFAULT_CRAWL_LIMIT, DEFAULT_SUBMIT_WAIT, LIMITS } from './limits';
import { checkRuleNames } from './rules';
import { REASONS } from './tally';
import { Target, checkDetailedTarget, isRoute } from './targets/target-settings';

export type ColorScheme = 'light' | 'dark';

/** The config file has these keys, and each has a flag. */
export interface Settings {
  targets: Target[];
  routes: string[];
  crawl: boolean;
  crawlLimit: number;
  strict: boolean;
  allowUntested: string[];
  viewport: string;
  submit: boolean;
  submitWait: number;
  allowOnLoad: string[];
  allowSubmit?: string;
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
const SWITCH: Kind = { type: 'boolean', expects: 'true or false', accepts: (value) => typeof value === 'boolean' };
const wholeNumber = (most: number): Kind => ({
  type: 'string',
  numeric: true,
  expects: `a whole number from 1 to ${most}`,
  accepts: (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= most,
});
const PREFIX = 'the start of a URL, with a path';
const isPrefix = (url: string): boolean => /^https?:\/\/[^/]+\//.test(url);
const list = (expects: string, accepts: (item: string) => boolean = () => true): Kind => ({
  type: 'string',
  multiple: true,
  expects,
  accepts: (value) => isText(value) && accepts(value),
});

const OPTIONS: Record<keyof Settings, Kind & { flag?: string }> = {
  targets: { ...list('a URL, a path or an object'), accepts: (value) => isText(value) || isRecord(value) },
  routes: { flag: 'route', ...list('a path such as /sign-up', isRoute) },
  crawl: { flag: 'crawl', ...SWITCH },
  crawlLimit: { flag: 'crawl-limit', ...wholeNumber(LIMITS.pagesPerTarget) },
  strict: { flag: 'strict', ...SWITCH },
  allowUntested: { flag: 'allow-untested', ...list(`one of ${REASONS.join(', ')}`, (why) => REASONS.includes(why)) },
  viewport: {
    flag: 'viewport',
    type: 'string',
    expects: 'a width and a height from 100 to 9999, such as 375x667',
    accepts: (value) => isText(value) && /^[1-9]\d{2,3}x[1-9]\d{2,3}$/.test(value),
  },
  submit: { flag: 'submit', ...SWITCH },
  submitWait: { flag: 'submit-wait', ...SECONDS },
  allowOnLoad: { flag: 'allow-on-load', ...list(PREFIX, isPrefix) },
  allowSubmit: {
    flag: 'allow-submit',
    type: 'string',
    expects: PREFIX,
    accepts: (value) => isText(value) && isPrefix(value) && URL.canParse(value),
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
  concurrency: { flag: 'concurrency', ...wholeNumber(32) },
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
  config.targets &&= config.targets.map((target, index) => {
    if (typeof target === 'string') return beside(target);
    checkDetailedTarget(target, `Target ${index + 1} in ${path}`);
    return { ...target, target: beside(target.target) };
  });
  config.baseline &&= beside(config.baseline);
  config.storageState &&= beside(config.storageState);
  if (config.browser?.startsWith('.')) config.browser = beside(config.browser);
  config.formats &&= config.formats.map(parseFormat).map(({ name, file }) => (file ? `${name}=${beside(file)}` : name));
  return Object.fromEntries(Object.entries(config).filter(([, value]) => !Array.isArray(value) || value.length));
}

/** Whether the run touches pages, and so has to keep them from sending anything. */
export function isGuarded({ submit, targets }: Settings): boolean {
  return submit || targets.some((target) => typeof target !== 'string' && !!target.steps?.length);
}

export function parseViewport(viewport: string): { width: number; height: number } {
  const [width, height] = viewport.split('x').map(Number);
  return { width, height };
}

function defaults(): Settings {
  return {
    targets: [],
    routes: [],
    crawl: false,
    crawlLimit: DEFAULT_CRAWL_LIMIT,
    strict: false,
    allowUntested: [],
    viewport: '1280x720',
    submit: false,
    submitWait: DEFAULT_SUBMIT_WAIT,
    allowOnLoad: [],
    colorSchemes: ['light'],
    formats: [],
    disableRules: [],
    exclude: [],
    skip: [],
    timeout: 30,
    concurrency: Math.min(availableParallelism() + 1, 6),
  };
}

function complete(given: Partial<Settings>): Settings {
  const settings: Settings = { ...defaults(), ...given };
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
  if (given.crawlLimit && !settings.crawl) throw new Error('--crawl-limit needs --crawl.');
  if (settings.allowSubmit && !isGuarded(settings)) throw new Error('--allow-submit needs --submit.');
  // Requests are compared in the browser's spelling.
  settings.allowSubmit &&= new URL(settings.allowSubmit).href;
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
