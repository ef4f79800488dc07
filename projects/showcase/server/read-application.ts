import { countText } from 'ngx-nametag/textarea';
import { type Errors, NEEDS, PASSWORD_LENGTH, PLANS_LIMIT, SITES, SIZES, STARTS } from '../src/shared/contract';
import type { Text } from '../src/text/en';

export function textIn(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === 'string' ? value.trim() : '';
}

/** Exactly as typed, since spaces count in a password. */
export function passwordIn(form: FormData, name: string): string {
  return `${form.get(name) ?? ''}`;
}

/** A date control posts `YYYY-MM-DD`, or without scripts the text of each box. */
function dateIn(form: FormData, name: string): string | null {
  const boxes = ['year', 'month', 'day'].map((box) => textIn(form, `${name}-${box}`).padStart(2, '0'));
  const date = textIn(form, name) || boxes.join('-');
  return new Date(date).toJSON()?.slice(0, 10) === date ? date : null;
}

function isAdult(born: string): boolean {
  const birthday = new Date(born);
  return birthday.setUTCFullYear(birthday.getUTCFullYear() + 18) <= Date.now();
}

/** Reads and checks a posted application. Without scripts, these are the only checks that it gets. */
export function readApplication(form: FormData, t: Text): { values: Record<string, unknown>; errors: Errors } {
  const errors: Errors = {};
  const answer = (name: string, choices?: readonly string[]): string => {
    const value = textIn(form, name);
    if (!value || (choices && !choices.includes(value))) errors[name] = t.missing;
    return value;
  };

  const name = answer('name');
  const born = dateIn(form, 'born');
  if (!born || !isAdult(born)) errors['born'] = born ? t.tooYoung : t.badDate;
  const email = answer('email');
  if (email && !/^[^\s@]+@[^\s@]+$/.test(email)) errors['email'] = t.badEmail;
  const contact = answer('contact', ['email', 'phone']);
  const phone = contact === 'phone' ? answer('phone') : '';
  const time = textIn(form, 'time');

  // Without scripts, the combobox is a plain text box.
  const site = answer('site');
  const listed = SITES.find((known) => !known.localeCompare(site, 'en', { sensitivity: 'base' }));
  if (!listed) errors['site'] = t.badSite(SITES.join(', '));
  const size = answer('size', SIZES);
  const needs = NEEDS.filter((need) => form.getAll('needs').includes(need));
  const start = answer('start', STARTS);
  const years = /^\d{1,2}$/.test(textIn(form, 'years')) ? Number(textIn(form, 'years')) : null;
  if (years === null && textIn(form, 'years')) errors['years'] = t.badYears;
  const plans = textIn(form, 'plans');
  if (countText(plans) > PLANS_LIMIT) errors['plans'] = t.tooLong;

  for (let row = 0; form.has(`helpers.${row}.name`); row++) {
    const helper = answer(`helpers.${row}.name`);
    if (helper && helper === name) errors[`helpers.${row}.name`] = t.helperIsYou;
    answer(`helpers.${row}.key`, ['yes', 'no']);
  }

  if (passwordIn(form, 'password').length < PASSWORD_LENGTH) errors['password'] = t.tooShort;
  const news = form.has('news');
  const rules = form.has('rules');
  if (!rules) errors['rules'] = t.rulesError;

  const about = { name, born, email, contact, phone, time };
  return { values: { ...about, site: listed ?? null, size, needs, start, years, plans, news, rules }, errors };
}
