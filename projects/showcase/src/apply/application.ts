import { inject, Injectable } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { type FormControl, type FormGroup, NonNullableFormBuilder, Validators } from '@angular/forms';
import { startWith } from 'rxjs';
import { PASSWORD_LENGTH } from '../shared/contract';
import { Submission } from '../shared/submission';

const { email, minLength, required, requiredTrue } = Validators;

type Helper = FormGroup<{ name: FormControl<string>; key: FormControl<string> }>;

/** The model of the application form, which the page's sections share. */
@Injectable()
export class Application {
  private readonly build = inject(NonNullableFormBuilder);

  readonly form = this.build.group({
    name: ['', required],
    born: [null as string | null, required],
    email: ['', [required, email]],
    contact: ['', required],
    phone: ['', required],
    time: [''],
    site: [null as string | null, required],
    size: ['', required],
    needs: [[] as string[]],
    start: ['now'],
    years: [null as number | null],
    plans: [''],
    helpers: this.build.array<Helper>([]),
    proof: [[] as File[]],
    password: ['', [required, minLength(PASSWORD_LENGTH)]],
    news: [false],
    rules: [false, requiredTrue],
  });

  constructor() {
    const { contact, phone } = this.form.controls;
    this.form.patchValue(inject(Submission).refusal?.values ?? {});
    // A disabled control is not validated, so the phone number counts only while it is asked for.
    contact.valueChanges
      .pipe(startWith(contact.value), takeUntilDestroyed())
      .subscribe((by) => (by === 'phone' ? phone.enable() : phone.disable()));
  }

  addHelper(): void {
    this.form.controls.helpers.push(this.build.group({ name: ['', required], key: ['', required] }));
  }
}
