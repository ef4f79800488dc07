import { Injectable, signal } from '@angular/core';
import { FormControl, FormGroup, type ValidatorFn, Validators } from '@angular/forms';
import { SITES } from '../shared/contract';

export interface Option {
  id: number;
  name: string;
}

/** As an API would give it: ids for choices, and `Date`s for days. */
export interface Tenancy {
  plot: string;
  holder: string;
  email: string;
  siteId: number | null;
  rent: number | null;
  start: Date | null;
  paidUntil: Date | null;
  cropIds: number[];
  cultivated: number | null;
  marker: string | null;
  hasKey: boolean;
}

export type TenancyForm = FormGroup<{ [Key in keyof Tenancy]: FormControl<Tenancy[Key]> }>;

/** Where the filter's slider ends. There it sets no limit. */
export const TOP_RENT = 150;

/** Gives each name an id, as a database would. */
export const optionsOf = (names: string[]): Option[] => names.map((name, index) => ({ id: index + 1, name }));

const SAMPLES: Tenancy[] = [
  {
    plot: 'A12',
    holder: 'Amara Okafor',
    email: 'amara.example.com',
    siteId: 5,
    rent: 96,
    start: new Date(2021, 2, 15),
    paidUntil: new Date(2027, 2, 31),
    cropIds: [1, 4],
    cultivated: 0.75,
    marker: '#d9822b',
    hasKey: true,
  },
  {
    plot: 'B03',
    holder: 'Jonas Lindqvist',
    email: 'jonas@example.com',
    siteId: 6,
    rent: 48,
    start: new Date(2024, 8, 1),
    paidUntil: new Date(2026, 8, 30),
    cropIds: [2],
    cultivated: 0.4,
    marker: '#2b6cb0',
    hasKey: false,
  },
  {
    plot: 'C27',
    holder: 'Leila Haddad',
    email: 'leila@example.com',
    siteId: 3,
    rent: 24.5,
    start: new Date(2026, 3, 6),
    paidUntil: null,
    cropIds: [],
    cultivated: null,
    marker: null,
    hasKey: true,
  },
];

export function formFor(tenancy: Tenancy): TenancyForm {
  const control = <Key extends keyof Tenancy>(key: Key, ...validators: ValidatorFn[]): FormControl<Tenancy[Key]> =>
    new FormControl(tenancy[key], { nonNullable: true, validators });
  return new FormGroup({
    plot: control('plot'),
    holder: control('holder', Validators.required),
    email: control('email', Validators.required, Validators.email),
    siteId: control('siteId', Validators.required),
    rent: control('rent', Validators.required, Validators.min(0)),
    start: control('start', Validators.required),
    paidUntil: control('paidUntil'),
    cropIds: control('cropIds'),
    cultivated: control('cultivated'),
    marker: control('marker'),
    hasKey: control('hasKey'),
  });
}

/** The register. It lives in the page, and nothing is sent anywhere. */
@Injectable()
export class Tenancies {
  readonly sites = optionsOf(SITES);
  /** The rows of the table, which are edited in place. */
  readonly rows = SAMPLES.map(formFor);
  /** The row that the record form holds a copy of. */
  readonly opened = signal(this.rows[0]);
}
