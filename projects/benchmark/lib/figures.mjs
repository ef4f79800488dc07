// From samples to figures and verdicts. Samples are `{ [app name]: [one object of figures a run] }`.
import { LARGE, SMALL } from './catalogue.mjs';

/** How much of our time at the large size may be unexplained by linear growth, and still count as noise. */
const NOISE_SHARE = 0.25;
/** The prediction multiplies the small size's error by ten, so half a millisecond there is this much. */
const NOISE_MS = 5;

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const valueOf = (samples, app, key) => median(samples[app.name].map((sample) => sample[key]));

const against = (figure, value, baseline) => (figure.added ? value - baseline : value / baseline);

/** An app's median beside its baseline's: the difference for a size, and the ratio for anything else. */
export const relative = (samples, app, figure) =>
  against(figure, valueOf(samples, app, figure.key), valueOf(samples, app.baseline ?? app, figure.key));

/**
 * Our own cost is our time less the baseline's. It can be near zero or below, where a quotient of the two sizes
 * means nothing, so growth is judged by the `excess` over what the small size predicts for the large one.
 */
export function growth(samples, app, step) {
  const atBothSizes = (app) => [SMALL, LARGE].map((size) => valueOf(samples, app, `${step}@${size}`));
  const [baseline, total] = [atBothSizes(app.baseline), atBothSizes(app)];
  const own = total.map((time, index) => time - baseline[index]);
  // A saving at the small size is no promise of ten times that saving at the large one.
  const predicted = (Math.max(own[0], 0) * LARGE) / SMALL;
  const excess = (own[1] - predicted) / total[1];
  return { baseline, total, own, excess, linear: excess <= NOISE_SHARE || own[1] - predicted <= NOISE_MS };
}

export const number = (value, digits = 1, signDisplay = 'auto') =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay });

export const formatValue = (figure, value) =>
  `${number(value, figure.unit && value < 100 ? 1 : 0)} ${figure.unit}`.trim();

export const formatRelative = (figure, value) =>
  figure.added ? `${number(value, 1, 'exceptZero')} ${figure.unit}` : `${number(value, 2)}×`;
