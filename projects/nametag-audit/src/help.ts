export const HELP = `Usage: nametag-audit [options] <URL | folder | built app | Storybook | sitemap | list of URLs>...

Runs axe's WCAG 2.2 AA rules and rules for forms in Chromium, Chrome or Edge.

  --submit               Also submit each form empty. Nothing is sent.
  --submit-wait SECONDS  How long a form has to show its errors (3)
  --allow-on-load URL  * With --submit, let a loading page POST to addresses that start so
  --allow-submit URL     Let submits through to addresses that start so. For a test server
  --strict               Fail if anything went untested
  --allow-untested WHY * A reason that --strict lets pass, such as no-fields
  --route PATH         * Also audit this route of each app
  --crawl                Follow links on the same origin
  --crawl-limit N        The most pages that a crawl adds (100)
  --viewport WxH         The window's size (1280x720)
  --color-scheme NAME  * light (default), dark or both
  --format NAME[=FILE] * text (default), json, sarif, junit or html
  --baseline FILE        Fail only on findings that are not in this file
  --update-baseline      Write the present findings to that file
  --storage-state FILE   Sign in with Playwright's saved cookies and storage
  --disable-rule ID    * Leave out one of our rules or axe's
  --exclude SELECTOR   * Leave out a part of each page
  --skip TEXT          * Leave out pages whose name contains this
  --timeout SECONDS      Limit for each of loading, checking and submitting a page (30)
  --concurrency N        Pages at a time (cores + 1, at most 6)
  --browser PATH         Or set NAMETAG_AUDIT_BROWSER; by default it is found on PATH
  --config FILE          Read these settings, and steps for a target, from JSON
  -h, --help, --version
                       * may be repeated

Exit code: 0 clean, 1 findings, 2 could not audit, or untested under --strict.
`;
