import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import {
  RdxCheckboxButtonDirective,
  RdxCheckboxIndicatorDirective,
  RdxCheckboxRootDirective,
} from '@radix-ng/primitives/checkbox';
import {
  RdxFieldControl,
  RdxFieldDescription,
  RdxFieldError,
  RdxFieldLabel,
  RdxFieldRoot,
  RdxNgControlField,
} from '@radix-ng/primitives/field';
import { RdxRadioGroupDirective, RdxRadioIndicatorDirective, RdxRadioItemDirective } from '@radix-ng/primitives/radio';
import { ReactiveRows } from '../shared/reactive-rows';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [
    ReactiveFormsModule,
    [RdxFieldRoot, RdxFieldControl, RdxNgControlField, RdxFieldLabel, RdxFieldDescription, RdxFieldError],
    [RdxCheckboxRootDirective, RdxCheckboxButtonDirective, RdxCheckboxIndicatorDirective],
    [RdxRadioGroupDirective, RdxRadioItemDirective, RdxRadioIndicatorDirective],
  ],
  template: `
    @if (form(); as form) {
      <form [formGroup]="form">
        <ng-container formArrayName="rows">
          @for (row of form.controls.rows.controls; track row; let i = $index) {
            <div data-row [formGroupName]="i">
              <div rdxFieldRoot required>
                <label rdxFieldLabel>Name</label>
                <input rdxFieldControl rdxNgControlField type="text" formControlName="name" />
                <p rdxFieldDescription>As on your passport</p>
                <p rdxFieldError match="required" data-error>Enter a name</p>
              </div>
              <div rdxCheckboxRoot formControlName="agree">
                <button rdxCheckboxButton id="agree-{{ i }}"><span rdxCheckboxIndicator></span></button>
              </div>
              <label for="agree-{{ i }}">Agree</label>
              <div id="size-{{ i }}">Size</div>
              <div rdxRadioRoot formControlName="size" attr.aria-labelledby="size-{{ i }}">
                <label
                  ><button rdxRadioItem value="s"><span rdxRadioIndicator></span></button>Small</label
                >
                <label
                  ><button rdxRadioItem value="m"><span rdxRadioIndicator></span></button>Medium</label
                >
                <label
                  ><button rdxRadioItem value="l"><span rdxRadioIndicator></span></button>Large</label
                >
              </div>
            </div>
          }
        </ng-container>
      </form>
    }
  `,
})
export class RadixNg extends ReactiveRows {}

start(RadixNg);
