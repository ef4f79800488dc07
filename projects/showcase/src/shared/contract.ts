// What the pages and their server agree on.

export const SITES = [
  'Abbey Meadow',
  'Brontë Fields',
  'Canal Side',
  'Ferry Road',
  'Mill Lane',
  'Old Orchard',
  'Station Gardens',
  'Willow Bank',
];
export const STARTS = ['now', 'spring', 'autumn'] as const;
export const SIZES = ['bed', 'half', 'full'] as const;
export const NEEDS = ['water', 'shed', 'access', 'none'] as const;
export const PLANS_LIMIT = 200;
export const PASSWORD_LENGTH = 8;

/** Messages by field path. */
export type Errors = Record<string, string>;

/** The server's answer to a form: where to go next, or what is wrong. */
export type Outcome = { next: string } | { errors: Errors };

/** What the server renders a page with, after refusing its native post. */
export interface Refusal {
  values: Record<string, unknown>;
  errors: Errors;
}
