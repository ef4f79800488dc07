import type { Issue } from './report';
import type { Tally } from './tally';
import type { Place } from './targets/place';

/** What came of auditing one page. */
export interface Visit {
  place: Place;
  tally: Tally;
  issues: Issue[];
  /** Whether the rules were run on it. */
  isAudited: boolean;
  failure?: string;
  /** The address that it led to, and those that it links to. They are read only for a crawl. */
  reached?: string;
  links: string[];
}
