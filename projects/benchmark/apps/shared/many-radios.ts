import { Directive } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { Scene } from './scene';

interface Radios {
  control: FormControl<string | null>;
  seats: string[];
}

/** One required radio group. */
@Directive()
export abstract class ManyRadios extends Scene<Radios> {
  build(size: number): Radios {
    return {
      control: new FormControl<string | null>(null, Validators.required),
      seats: Array.from({ length: size }, (_, index) => `Seat ${index + 1}`),
    };
  }

  touch({ control }: Radios): void {
    control.markAsTouched();
  }

  firstValue({ control }: Radios): unknown {
    return control.value;
  }
}
