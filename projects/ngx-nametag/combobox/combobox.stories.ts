import { signal } from '@angular/core';
import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtCombobox, NtOption } from 'ngx-nametag/combobox';

const CITIES = [
  ...['Accra', 'Auckland', 'Bogotá', 'Cairo', 'Đà Nẵng', 'Gießen', 'İstanbul', 'Kraków', 'Lagos', 'Lima', 'Łódź'],
  ...['Montréal', 'Mumbai', 'Nairobi', 'Osaka', 'Oslo', 'Reykjavík', 'São Paulo', 'Seoul', 'Tromsø', 'Zürich'],
];

const meta: Meta<NtCombobox<string, unknown>> = {
  title: 'Controls/Combobox',
  component: NtCombobox,
  args: { label: 'City', options: CITIES },
};
export default meta;

type Story = StoryObj<NtCombobox<string, unknown>>;

const typing =
  (keys: string): Story['play'] =>
  ({ canvas, userEvent }) =>
    userEvent.type(canvas.getByRole('combobox'), keys);

/** Case and accents do not matter: try "lodz" or "istanbul". */
export const Default: Story = { args: { hint: 'Type to search, or open the list.' } };

/** The list opens at the chosen option. Press Down in the box. */
export const Open: Story = { args: { value: 'Auckland' }, play: typing('{ArrowDown}') };

export const Multiple: Story = {
  args: { label: 'Cities to visit', multiple: true, value: ['Kraków', 'Reykjavík', 'São Paulo'] },
};

const AIRPORT = `<nt-combobox label="Airport" [options]="airports" [displayWith]="describe" [compareWith]="sameCode" [(value)]="airport" />`;

/** `displayWith` gives an option's text, and `compareWith` recognises a copy of it. */
export const Objects: Story = {
  render: () => ({
    props: {
      airports: [
        { code: 'LIM', name: 'Lima' },
        { code: 'OSL', name: 'Oslo' },
        { code: 'ZRH', name: 'Zürich' },
      ],
      airport: { code: 'OSL', name: 'Oslo' },
      describe: (airport: { code: string; name: string }) => `${airport.name} (${airport.code})`,
      sameCode: (a: { code: string }, b: { code: string }) => a.code === b.code,
    },
    template: AIRPORT,
  }),
  parameters: { docs: { source: { code: AIRPORT } } },
};

const PEOPLE = [
  { id: 1, name: 'Person A', team: 'Design', role: 'Illustration' },
  { id: 2, name: 'Person B', team: 'Design', role: 'On leave', away: true },
  { id: 3, name: 'Person C', team: 'Support', role: 'Billing' },
];

const OWNER = `<nt-combobox label="Owner" [options]="people" valueWith="id" displayWith="name" groupWith="team" disabledWith="away" keywordsWith="role" clearable [(value)]="ownerId">
  <ng-template ntOption [options]="people" let-person>
    <span>{{ person.name }}<br /><small>{{ person.role }}</small></span>
  </ng-template>
</nt-combobox>`;

/** The model is an id. Options have groups and a template, one is disabled, and "billing" finds another. */
export const RichOptions: Story = {
  render: () => ({ props: { people: PEOPLE, ownerId: 3 }, template: OWNER, moduleMetadata: { imports: [NtOption] } }),
  parameters: { docs: { source: { code: OWNER } } },
  play: typing('{ArrowDown}'),
};

/** The options are suggestions, and any text is a value. */
export const FreeText: Story = { args: { freeText: true, value: 'Atlantis' } };

/** Enter or a comma adds a tag, and a pasted list adds each item. */
export const Tags: Story = {
  args: { label: 'Tags', options: [], multiple: true, freeText: true, clearable: true, value: ['urgent', 'billing'] },
};

const SEARCH = `<nt-combobox label="City" [filter]="false" [options]="found()" [loading]="loading()" (searchChange)="find($event)" />`;

/** The app does the searching. Here a timer stands in for the server. */
export const FromAServer: Story = {
  render: () => {
    const [found, loading] = [signal<string[]>([]), signal(false)];
    let request: ReturnType<typeof setTimeout>;
    const find = (text: string) => {
      clearTimeout(request);
      loading.set(true);
      request = setTimeout(() => {
        found.set(text ? CITIES.filter((city) => city.toLowerCase().startsWith(text.toLowerCase())) : []);
        loading.set(false);
      }, 700);
    };
    return {
      props: { found, loading, find },
      template: SEARCH,
    };
  },
  parameters: { docs: { source: { code: SEARCH } } },
};

/** Type anything: these options never arrive. */
export const Loading: Story = { args: { options: [], loading: true }, play: typing('li') };

/** Type "Atlantis". */
export const NoResults: Story = { play: typing('Atlantis') };

/** Text that is none of the options stays, with an error. Type "Atlantis", then press Tab. */
export const NoMatch: Story = { play: typing('Atlantis{Tab}') };

/** Only the options near the view are rendered. */
export const TenThousandOptions: Story = {
  render: () => ({
    props: { parts: Array.from({ length: 10_000 }, (_, i) => `Part ${i + 1}`) },
    template: `<nt-combobox label="Part" [options]="parts" />`,
  }),
  parameters: { docs: { source: { code: '<nt-combobox label="Part" [options]="parts" />' } } },
};

export const ReadOnly: Story = { args: { label: 'Cities', multiple: true, value: ['Lima', 'Oslo'], readonly: true } };

export const Disabled: Story = { args: { value: 'Oslo', disabled: true } };
