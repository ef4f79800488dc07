import type { Issue, Report } from '../report';
import { describeTested } from './tested';
import { byPage, escapeMarkup as x, fixFor, summary } from './text';

const STYLE = `
:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; }
body { max-width: 72rem; margin: 0 auto; padding: 1rem 1.5rem 3rem; overflow-wrap: anywhere; }
h2 { margin-top: 2.5rem; font-size: 1.25rem; }
h3 { margin: 0; font-size: 1.1rem; }
p { margin: 0.5rem 0; }
article, .failure { margin: 1rem 0; padding: 1rem; border: 1px solid #8888; border-radius: 0.5rem; }
article { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); gap: 1rem; align-items: start; }
img { max-width: 100%; border: 1px solid #8888; }
small { margin-left: 0.5rem; padding: 0.1rem 0.6rem; border: 1px solid; border-radius: 1rem; font-weight: normal; }
.serious, .critical, .failure { color: light-dark(#a4160f, #ffb4ab); border-color: currentColor; }
`;

function finding(issue: Issue): string {
  const { rule, severity, message, selector, helpUrl, screenshot } = issue;
  const fix = helpUrl ? `<a href="${x(helpUrl)}">axe's guide to ${x(rule)}</a>` : x(fixFor(issue));
  const picture = screenshot
    ? `<img alt="The page around ${x(selector)}, which is outlined" src="data:image/jpeg;base64,${x(screenshot)}">`
    : '<p>No screenshot was taken.</p>';
  return `<article><div>
<h3>${x(rule)} <small class="${x(severity)}">${x(severity)}</small></h3>
<p>${x(message)}</p>
<p><b>At:</b> <code>${x(selector)}</code></p>
<p><b>Fix:</b> ${fix}</p>
</div>${picture}</article>`;
}

/** One file that needs no network and runs no script. */
export function html(report: Report): string {
  const sections = byPage(report).flatMap(({ page, issues, failures, tested, notes }) => {
    const parts = [
      ...failures.map((message) => `<p class="failure"><b>Could not audit:</b> ${x(message)}</p>`),
      ...tested.map((line) => `<p>${x(line)}</p>`),
      ...issues.map(finding),
      ...notes.map((message) => `<p><b>Note:</b> ${x(message)}</p>`),
    ];
    return [`<h2>${x(page)}</h2>`, ...parts];
  });
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Accessibility audit</title>
<style>${STYLE}</style>
</head>
<body><main>
<h1>Accessibility audit</h1>
<p>${summary(report)}</p>
<p>${describeTested(report.coverage)}</p>
${sections.join('\n')}
</main></body>
</html>
`;
}
