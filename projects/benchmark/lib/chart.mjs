import { FIGURES, NAMETAG, PEERS, withBaselines } from './catalogue.mjs';
import { formatRelative, relative } from './figures.mjs';

const APPS = withBaselines([NAMETAG, ...PEERS]);
const CHARTED = FIGURES.filter(({ key }) => ['js', 'create', 'errors', 'keystroke', 'heap'].includes(key));
const [WIDTH, MARGIN, HEADER, ROW, BAR] = [640, 24, 76, 22, 14];
const [BARS_FROM, LONGEST_BAR] = [180, 360];
const PANEL = APPS.length * ROW + 44;

// The picture has its own background: a page's theme need not match the system's, which is all that it can see.
const STYLE = `
    svg { --paper: #fff; --ink: #1f2328; --line: #d0d7de; --bar: #848d97; --ours: #0b5cc4; }
    @media (prefers-color-scheme: dark) {
      svg { --paper: #14181f; --ink: #e6edf3; --line: #3d444d; --bar: #6e7681; --ours: #6cb6ff; }
    }
    text { fill: var(--ink); font: 14px system-ui, sans-serif; }
    rect { fill: var(--bar); }
    .paper { fill: var(--paper); stroke: var(--line); }
    .title { font-size: 18px; }
    .title, .heading, .ours text { font-weight: 700; }
    .ours rect { fill: var(--ours); }
  `;

const heading = ({ title, added }) => (added ? `Added ${title}` : title);

function panel({ figure, bars }, index) {
  const top = HEADER + index * PANEL + 20;
  const largest = Math.max(...bars.map(({ value }) => value));
  const rows = bars.map(({ app, value }, row) => {
    const y = top + (row + 1) * ROW;
    const length = Math.max(1, Math.round((value / largest) * LONGEST_BAR));
    return [
      `<g${app.ours ? ' class="ours"' : ''}>`,
      `<text x="${BARS_FROM - 10}" y="${y}" text-anchor="end">${app.title}</text>`,
      `<rect x="${BARS_FROM}" y="${y - BAR + 2}" width="${length}" height="${BAR}" rx="2"/>`,
      `<text x="${BARS_FROM + length + 8}" y="${y}">${formatRelative(figure, value)}</text>`,
      '</g>',
    ].join('');
  });
  return [`<text class="heading" x="${MARGIN}" y="${top}">${heading(figure)}</text>`, ...rows];
}

const inWords = ({ figure, bars }) =>
  `${heading(figure)}: ${bars.map(({ app, value }) => `${app.title} ${formatRelative(figure, value)}`).join(', ')}.`;

/** An SVG with one group of bars for each figure that has a target. */
export function chart(samples) {
  const panels = CHARTED.map((figure) => ({
    figure,
    bars: APPS.map((app) => ({ app, value: relative(samples, app, figure) })),
  }));
  const height = HEADER + panels.length * PANEL + 8;
  const title = 'The cost of one form, beside hand-written HTML';
  const content = [
    `<title id="title">${title}</title>`,
    `<desc id="description">${panels.map(inWords).join(' ')}</desc>`,
    `<style>${STYLE}</style>`,
    `<rect class="paper" x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8"/>`,
    `<text class="title" x="${MARGIN}" y="36">${title}</text>`,
    `<text x="${MARGIN}" y="58">Shorter is better. Each group of bars has its own scale.</text>`,
    ...panels.flatMap(panel),
  ];
  const size = `width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" aria-labelledby="title" aria-describedby="description">\n  ${content.join('\n  ')}\n</svg>\n`;
}
