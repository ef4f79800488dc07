import { Component, input } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { NtControl, NtErrors, NtField, NtHint, NtLabel } from 'ngx-nametag';

/** The field is on the host, where projected content can inject it. */
@Component({
  selector: 'app-row',
  imports: [NtErrors, NtLabel],
  hostDirectives: [NtField],
  template: `
    <label ntLabel>{{ label() }}</label>
    <ng-content />
    <nt-errors />
  `,
})
export class Row {
  readonly label = input.required<string>();
}

@Component({
  selector: 'app-own-shell',
  imports: [NtControl, NtHint, ReactiveFormsModule, Row],
  template: `
    <app-row label="Project name">
      <input ntControl [formControl]="name" />
      <nt-hint>This shell puts hints and errors under the input.</nt-hint>
    </app-row>
  `,
})
export class OwnShellExample {
  protected readonly name = new FormControl('', Validators.required);
}
