// What is measured, and what it must reach.

export const SMALL = 100;
export const LARGE = 1000;
/** The fewest runs whose median decides a target. */
export const ENOUGH_RUNS = 7;

/**
 * `styles` is a configuration in angular.json, `baseline` the hand-written app that this one is compared with,
 * and `source` a file under apps/. An app that `submits` shows its errors by submitting into a summary.
 */
const app = (name, title, options) => ({
  name,
  title,
  source: `contenders/${name}.ts`,
  styles: 'unstyled',
  ...options,
});
const peer = (name, title, npmName) => app(name, title, { styles: name, baseline: html, npmName });
const ours = (name, title, options) => app(name, title, { styles: 'base', ours: true, ...options });

const html = app('html', 'Hand-written HTML');
const htmlSignals = app('html-signals', 'Hand-written, Signal Forms');
const htmlSummary = app('html-summary', 'Hand-written, with a summary', { submits: true });
const nametagSummary = ours('nametag-summary', 'ngx-nametag, `ntForm` and summary', {
  baseline: htmlSummary,
  submits: true,
});

export const NAMETAG = ours('nametag', 'ngx-nametag', { baseline: html });

export const PEERS = [
  peer('material', 'Material', '@angular/material'),
  peer('ng-primitives', 'ng-primitives', 'ng-primitives'),
  peer('radix-ng', 'radix-ng', '@radix-ng/primitives'),
];

export const VARIANTS = [
  ours('nametag-theme', 'ngx-nametag, `theme.css`', { baseline: html, source: NAMETAG.source, styles: 'theme' }),
  ours('nametag-signals', 'ngx-nametag, Signal Forms', { baseline: htmlSignals }),
  nametagSummary,
];

export const withBaselines = (apps) => [
  ...new Set(apps.flatMap((app) => (app.baseline ? [app.baseline, app] : [app]))),
];

export const CONTENDERS = withBaselines([NAMETAG, ...PEERS, ...VARIANTS]);

function scalingPair(name, options) {
  const baseline = app(`html-${name}`, name, { source: `scaling/html-${name}.ts`, ...options });
  return ours(`nametag-${name}`, name, { source: `scaling/nametag-${name}.ts`, baseline, ...options });
}

/** Each series is measured at both sizes, for our app and for its baseline. */
export const SERIES = [
  {
    name: 'fields',
    title: 'Text fields in one form',
    app: scalingPair('fields', { scene: 'fields' }),
    steps: { create: 'create', errors: 'show all errors', edit: 'fix one error', destroy: 'destroy' },
  },
  {
    name: 'radios',
    title: 'Radios in one group',
    app: scalingPair('radios', { scene: 'radios' }),
    steps: { create: 'create', errors: 'show the error', edit: 'choose one', destroy: 'destroy' },
  },
  {
    name: 'summary',
    title: 'Errors in one summary',
    app: nametagSummary,
    steps: { errors: 'submit', edit: 'fix one error' },
  },
];

export const COMBOBOX = ours('nametag-combobox', 'Combobox', {
  source: 'scaling/nametag-combobox.ts',
  styles: 'theme',
});
export const COMBOBOX_STEPS = {
  'keystroke-latin': 'One keystroke, Latin',
  'keystroke-cyrillic': 'One keystroke, Cyrillic',
  'first-latin': 'The first keystroke, Latin',
  'first-cyrillic': 'The first keystroke, Cyrillic',
};
export const FEW_OPTIONS = 1000;
export const MANY_OPTIONS = 10_000;
/** With many options, a step may cost this many times what it does with few, or else must fit in a frame at 60 Hz. */
export const COMBOBOX_LIMIT = { ratio: 2, milliseconds: 1000 / 60 };

/** A figure that is `added` is shown as a difference from the baseline, and any other as a ratio to it. */
export const FIGURES = [
  { key: 'js', title: 'JavaScript, gzipped', unit: 'kB', added: true },
  { key: 'css', title: 'Style sheet, gzipped', unit: 'kB', added: true },
  { key: 'create-first', title: 'Create 100 rows, first time', unit: 'ms' },
  { key: 'create', title: 'Create 100 rows', unit: 'ms' },
  { key: 'create-large', title: 'Create 1,000 rows', unit: 'ms' },
  { key: 'errors', title: 'Show all errors, 1,000 rows', unit: 'ms' },
  { key: 'keystroke', title: 'One keystroke, 1,000 rows', unit: 'ms' },
  { key: 'destroy', title: 'Destroy 1,000 rows', unit: 'ms' },
  { key: 'heap', title: 'Heap per row', unit: 'kB' },
  { key: 'elements', title: 'Elements per row', unit: '' },
];
