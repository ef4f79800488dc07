import { Directive } from '@angular/core';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { Scene } from './scene';

type Fields = FormGroup<{ names: FormArray<FormControl<string | null>> }>;

/** One form of required text fields. */
@Directive()
export abstract class ManyFields extends Scene<Fields> {
  build(size: number): Fields {
    const names = Array.from({ length: size }, () => new FormControl('', Validators.required));
    return new FormGroup({ names: new FormArray(names) });
  }

  touch(form: Fields): void {
    form.markAllAsTouched();
  }

  firstValue(form: Fields): unknown {
    return form.controls.names.at(0).value;
  }
}
