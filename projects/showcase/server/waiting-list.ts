import { randomBytes, randomInt, scryptSync, timingSafeEqual } from 'node:crypto';
import type { Text } from '../src/text/en';
import type { Action } from './answer-forms';
import { passwordIn, readApplication, textIn } from './read-application';

const CAPACITY = 1000;

/** The applications, by reference number. They are kept in memory, and the oldest makes room for the newest. */
export class WaitingList {
  private readonly entries = new Map<string, { email: string; salt: Buffer; hash: Buffer }>();

  apply(form: FormData, t: Text): ReturnType<Action> {
    const { values, errors } = readApplication(form, t);
    const email = textIn(form, 'email').toLowerCase();
    if (email === 'taken@example.com' || [...this.entries.values()].some((entry) => entry.email === email)) {
      errors['email'] = t.emailTaken;
    }
    if (Object.keys(errors).length) return { values, errors };

    let reference: string;
    do reference = `${randomInt(100_000, 1_000_000)}`;
    while (this.entries.has(reference));
    if (this.entries.size === CAPACITY) this.entries.delete([...this.entries.keys()][0]);
    const salt = randomBytes(16);
    this.entries.set(reference, { email, salt, hash: scryptSync(passwordIn(form, 'password'), salt, 32) });
    return { next: `/received?reference=${reference}` };
  }

  withdraw(form: FormData, t: Text): ReturnType<Action> {
    const reference = textIn(form, 'withdraw.reference').replace(/[\s-]/g, '');
    const entry = this.entries.get(reference);
    if (!entry) return { values: { reference }, errors: { 'withdraw.reference': t.unknownReference } };
    if (!timingSafeEqual(entry.hash, scryptSync(passwordIn(form, 'withdraw.password'), entry.salt, 32))) {
      return { values: { reference }, errors: { 'withdraw.password': t.wrongPassword } };
    }
    this.entries.delete(reference);
    return { next: '/withdrawn' };
  }
}
