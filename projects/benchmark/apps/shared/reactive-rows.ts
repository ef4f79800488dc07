import { Directive } from '@angular/core';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { Scene } from './scene';

type Row = FormGroup<{
  name: FormControl<string | null>;
  agree: FormControl<boolean | null>;
  size: FormControl<string | null>;
}>;
type Rows = FormGroup<{ rows: FormArray<Row> }>;

const emptyRow = (): Row =>
  new FormGroup({
    name: new FormControl('', Validators.required),
    agree: new FormControl(false),
    size: new FormControl<string | null>(null),
  });

/** The contenders' form on Reactive Forms. */
@Directive()
export abstract class ReactiveRows extends Scene<Rows> {
  build(size: number): Rows {
    return new FormGroup({ rows: new FormArray(Array.from({ length: size }, emptyRow)) });
  }

  touch(form: Rows): void {
    form.markAllAsTouched();
  }

  firstValue(form: Rows): unknown {
    return form.controls.rows.at(0).value;
  }
}
