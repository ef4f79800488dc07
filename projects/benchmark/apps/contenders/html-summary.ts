import { Component, ElementRef, afterRenderEffect, viewChild } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ReactiveRows } from '../shared/reactive-rows';
import { start } from '../shared/scene';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule],
  template: `
    @if (form(); as form) {
      <form [formGroup]="form" #state="ngForm" (ngSubmit)="touch(form)">
        @if (state.submitted && form.invalid) {
          <div #summary data-summary role="group" tabindex="-1" aria-labelledby="title" aria-describedby="problems">
            <h2 id="title">There is a problem</h2>
            <ul id="problems">
              @for (row of form.controls.rows.controls; track row; let i = $index) {
                @if (row.controls.name.invalid) {
                  <li><a href="#name-{{ i }}">Enter a name</a></li>
                }
              }
            </ul>
          </div>
        }
        <ng-container formArrayName="rows">
          @for (row of form.controls.rows.controls; track row; let i = $index) {
            @let failed = row.controls.name.touched && row.controls.name.invalid;
            <div data-row [formGroupName]="i">
              <div>
                <label for="name-{{ i }}">Name</label>
                <input
                  id="name-{{ i }}"
                  type="text"
                  formControlName="name"
                  required
                  [attr.aria-invalid]="failed || null"
                  [attr.aria-describedby]="failed ? 'hint-' + i + ' error-' + i : 'hint-' + i"
                />
                <p id="hint-{{ i }}">As on your passport</p>
                @if (failed) {
                  <p id="error-{{ i }}" data-error>Enter a name</p>
                }
              </div>
              <label><input type="checkbox" formControlName="agree" />Agree</label>
              <fieldset role="radiogroup">
                <legend>Size</legend>
                <label><input type="radio" value="s" formControlName="size" attr.name="size-{{ i }}" />Small</label>
                <label><input type="radio" value="m" formControlName="size" attr.name="size-{{ i }}" />Medium</label>
                <label><input type="radio" value="l" formControlName="size" attr.name="size-{{ i }}" />Large</label>
              </fieldset>
            </div>
          }
        </ng-container>
        <button type="submit">Send</button>
      </form>
    }
  `,
})
export class HtmlSummary extends ReactiveRows {
  private readonly summary = viewChild<ElementRef<HTMLElement>>('summary');

  constructor() {
    super();
    afterRenderEffect(() => this.summary()?.nativeElement.focus());
  }
}

start(HtmlSummary);
