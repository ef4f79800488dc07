import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { NtError, NtHint, NtLabel } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';

/** The baseline's form, written with the library. */
@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NtCheckbox, NtCustomInput, NtError, NtHint, NtLabel, NtRadio, NtRadioGroup],
  template: `
    @for (form of forms; track form) {
      <form [formGroup]="form">
        <nt-custom-input formControlName="name">
          <label ntLabel>Name</label>
          <nt-hint>As on your passport</nt-hint>
          <nt-error kind="required">Enter your name</nt-error>
        </nt-custom-input>
        <nt-checkbox formControlName="terms" label="I accept" />
        <nt-radio-group formControlName="size" label="Size">
          <nt-radio value="small" label="Small" />
          <nt-radio value="large" label="Large" />
        </nt-radio-group>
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
