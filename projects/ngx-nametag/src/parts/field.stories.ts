import { moduleMetadata, type Meta, type StoryObj } from '@storybook/angular-vite';
import { NtControl, NtError, NtErrors, NtField, NtHint, NtLabel } from 'ngx-nametag';

interface Args {
  label: string;
  hint: string;
  error: string;
  required: boolean;
  readonly: boolean;
  disabled: boolean;
}

/** Wires a label, hints and errors to any native element. See the [reference](?path=/docs/manual-fields--docs). */
const meta: Meta<Args> = {
  title: 'Controls/Field',
  component: NtField,
  decorators: [moduleMetadata({ imports: [NtControl, NtError, NtErrors, NtField, NtHint, NtLabel] })],
  render: (args) => ({
    props: args,
    template: `
      <nt-field>
        <label ntLabel>{{ label }}</label>
        <nt-hint>{{ hint }}</nt-hint>
        @if (error) {
          <nt-error>{{ error }}</nt-error>
        }
        <nt-errors />
        <input ntControl autocomplete="postal-code" [required]="required" [readOnly]="readonly" [disabled]="disabled" />
      </nt-field>`,
  }),
};
export default meta;

type Story = StoryObj<Args>;

const args: Args = {
  label: 'Postcode',
  hint: 'For example, SW1A 1AA.',
  error: '',
  required: false,
  readonly: false,
  disabled: false,
};

export const Default: Story = { args };

/** Tab in and out to see `<nt-errors />` print the default message. */
export const Required: Story = { args: { ...args, required: true } };

/** With no forms binding, an `nt-error` shows whenever it is rendered. */
export const Invalid: Story = { args: { ...args, error: 'Enter a full postcode' } };

export const ReadOnly: Story = { args: { ...args, readonly: true } };

export const Disabled: Story = { args: { ...args, disabled: true } };

/** Hints can sit anywhere in the field, and are read in page order. */
export const SeveralHints: Story = {
  parameters: { controls: { disable: true } },
  render: () => ({
    template: `
      <nt-field>
        <label ntLabel>Delivery instructions</label>
        <nt-hint>Where can we leave the parcel if you are out?</nt-hint>
        <textarea ntControl rows="3"></textarea>
        <nt-hint>The driver sees this, so leave out door codes.</nt-hint>
      </nt-field>`,
  }),
};

/** The nearest `dir` wins, whichever way the page runs. */
export const MixedDirections: Story = {
  parameters: { controls: { disable: true } },
  render: () => ({
    template: `
      <nt-field dir="rtl" lang="ar">
        <label ntLabel>الاسم بالعربية</label>
        <nt-hint>كما يظهر في جواز السفر.</nt-hint>
        <nt-error>أدخل اسمك</nt-error>
        <input ntControl required />
      </nt-field>
      <nt-field dir="ltr" lang="en">
        <label ntLabel>Name in English</label>
        <nt-hint>As it appears on your passport.</nt-hint>
        <nt-error>Enter your name</nt-error>
        <input ntControl required />
      </nt-field>`,
  }),
};
