import { ChangeDetectionStrategy, Component, Input, inject } from '@angular/core';
import { NtHint, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { report } from 'ngx-nametag/helpers';
import { BaseControl, Checkable, Field, backWithSignal } from 'ngx-nametag/internal';
import { nativeName } from './native-name';
import { NtRadioGroup } from './radio-group';

/** One option of an `nt-radio-group`, which gives it its name, its states and its errors. */
@Component({
  selector: 'nt-radio',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: { class: 'nt-choice' },
  template: `
    <input type="radio" (change)="choose($event.target.checked)" />
    @if (label) {
      <label class="nt-label" [for]="controlId()" [textContent]="label"></label>
    }
    <ng-content select="[ntLabel]" />
    <ng-content select="[ntLabelSuffix]" />
    @if (hint) {
      <nt-hint [textContent]="hint" />
    }
    <ng-content />
  `,
})
export class NtRadio extends BaseControl {
  /** The group's value while this is chosen. */
  @Input() value?: unknown;

  static {
    backWithSignal(this.prototype, ['value']);
  }

  private readonly group = inject(NtRadioGroup, { optional: true });
  private readonly checkable = new Checkable();

  constructor() {
    super();
    this.group?.admit(this.field);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && !this.group) {
      report(106, this.field.host, 'nt-radio is outside any group. Put it inside <nt-radio-group>.');
    }
  }

  /** Whether this is the chosen option. It is reactive, so a template can reveal content with it. */
  checked(): boolean {
    return !!this.group?.has(this.value);
  }

  protected override draw(): void {
    const { group } = this.field;
    this.checkable.draw({ name: group && nativeName(group), value: this.value, checked: this.checked() });
  }

  /** Hydration also tells of the radio that an early choice unchecked. */
  protected choose(checked: boolean): void {
    if (checked) this.group?.choose(this.value);
  }
}
