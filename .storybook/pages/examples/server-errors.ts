import { Component, signal } from '@angular/core';
import { form, FormField, required } from '@angular/forms/signals';
import { NtForm, type NtServerErrors } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';

/** Stands in for a request. No field has the path `plan`, so that message shows in the summary alone. */
async function createTeam({ name, seats }: { name: string; seats: string }): Promise<NtServerErrors | null> {
  if (name !== 'Design' && Number(seats) <= 5) return null;
  return {
    name: name === 'Design' ? 'Another team has this name' : null,
    plan: Number(seats) <= 5 ? null : 'Your plan has room for 5 more people',
  };
}

@Component({
  selector: 'app-server-errors',
  imports: [FormField, NtCustomInput, NtErrorSummary, NtForm],
  template: `
    <form ntForm [serverErrors]="errors()" (ntSubmit)="save()">
      <nt-error-summary />
      <nt-custom-input label="Team name" [formField]="team.name" />
      <nt-custom-input label="Number of people" inputmode="numeric" [formField]="team.seats" />
      <button>Create team</button>
      <p role="status">{{ status() }}</p>
    </form>
  `,
})
export class ServerErrorsExample {
  protected readonly status = signal('');
  protected readonly errors = signal<NtServerErrors | null>(null);
  protected readonly team = form(signal({ name: 'Design', seats: '8' }), (path) => {
    required(path.name);
    required(path.seats);
  });

  protected async save(): Promise<void> {
    this.errors.set(await createTeam(this.team().value()));
    this.status.set(this.errors() ? '' : 'Team created');
  }
}
