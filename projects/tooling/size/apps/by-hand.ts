import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';

/** The baseline: an app that already uses Reactive Forms. */
@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule],
  template: `
    @for (form of forms; track form) {
      @let invalid = form.controls.name.touched && form.controls.name.invalid;
      <form [formGroup]="form">
        <label for="name-{{ $index }}">Name</label>
        <input id="name-{{ $index }}" formControlName="name" [attr.aria-invalid]="invalid" />
        <p>As on your passport</p>
        @if (invalid) {
          <p>Enter your name</p>
        }
        <label><input type="checkbox" formControlName="terms" />I accept</label>
        <fieldset>
          <legend>Size</legend>
          <label><input type="radio" formControlName="size" value="small" />Small</label>
          <label><input type="radio" formControlName="size" value="large" />Large</label>
        </fieldset>
      </form>
    }
  `,
})
class App {
  protected readonly forms = [
    new FormGroup({
      name: new FormControl('', Validators.required),
      terms: new FormControl(false),
      size: new FormControl(''),
    }),
  ];
}

bootstrapApplication(App);
