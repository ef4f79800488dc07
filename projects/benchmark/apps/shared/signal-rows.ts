import { Directive, EnvironmentInjector, createEnvironmentInjector, inject, signal } from '@angular/core';
import { FieldTree, applyEach, form, required } from '@angular/forms/signals';
import { Scene } from './scene';

type Rows = FieldTree<{ name: string; agree: boolean; size: string }[]>;

/** The contenders' form on Signal Forms. */
@Directive()
export abstract class SignalRows extends Scene<Rows> {
  private readonly parent = inject(EnvironmentInjector);
  // A form lives as long as its injector, so each gets its own: old ones would swell the heap.
  private injector?: EnvironmentInjector;

  build(size: number): Rows {
    const model = signal(Array.from({ length: size }, () => ({ name: '', agree: false, size: '' })));
    this.injector = createEnvironmentInjector([], this.parent);
    return form(model, (rows) => applyEach(rows, (row) => required(row.name)), { injector: this.injector });
  }

  touch(rows: Rows): void {
    rows().markAsTouched();
  }

  firstValue(rows: Rows): unknown {
    return rows[0]().value();
  }

  override destroy(): void {
    super.destroy();
    this.injector?.destroy();
    this.injector = undefined;
  }
}
