/** axe's scale of impact, which our rules share. Any finding fails an audit. */
export type Severity = 'minor' | 'moderate' | 'serious' | 'critical';

export interface Finding {
  /** One of our rules, or one of axe's. */
  rule: string;
  page: string;
  /** A CSS selector. ` >>> ` steps into a shadow root or a frame. */
  selector: string;
  message: string;
  severity: Severity;
  /** The ids of the W3C ACT rules that this rule implements. */
  act: string[];
}
