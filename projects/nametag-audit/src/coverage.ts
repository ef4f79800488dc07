/** Why something went untested. */
export type Reason =
  | 'hidden'
  | 'behind-modal'
  | 'disabled'
  | 'outside-form'
  | 'no-fields'
  | 'empty-story'
  | 'foreign-frame'
  | 'no-answer'
  | 'server-errors'
  | 'failed-request'
  | 'script-error'
  | 'guard'
  | 'busy'
  | 'redirected'
  | 'broken-link'
  | 'crawl-limit';

/** The choice by which something was left out. */
export type Choice = 'excluded' | 'no-submit' | 'story-off';

export interface Gap<Why extends string = Reason> {
  reason: Why;
  message: string;
  /** The fields and forms that it is about, if it is about any. */
  selectors: string[];
}

export interface Counts {
  found: number;
  checked: number;
  submitted: number;
}

/** What was tested in a page, and what was not. A set of radios or checkboxes is one field. */
export interface Coverage {
  fields: Counts;
  forms: Counts;
  /** What the audit could not test. */
  untested: Gap[];
  /** What it was told not to. */
  leftOut: Gap<Choice>[];
}
