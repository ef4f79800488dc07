import { type Meta, type StoryObj, moduleMetadata } from '@storybook/angular-vite';
import { NtControl, NtError, NtErrors, NtField, NtHint, NtLabel } from 'ngx-nametag';

/** `nt-field` and `ntControl` wire any native element, and the theme styles it. */
const meta: Meta = {
  title: 'Controls/Native elements',
  component: NtField,
  decorators: [moduleMetadata({ imports: [NtControl, NtError, NtErrors, NtField, NtHint, NtLabel] })],
};
export default meta;

export const Select: StoryObj = {
  render: () => ({
    template: `
      <nt-field>
        <label ntLabel>Country</label>
        <nt-hint>Where the parcel is going.</nt-hint>
        <nt-errors />
        <select ntControl required autocomplete="country">
          <option value="">Choose a country</option>
          <option value="GH">Ghana</option>
          <option value="JP">Japan</option>
          <option value="PE">Peru</option>
        </select>
      </nt-field>`,
  }),
};

export const MultipleSelect: StoryObj = {
  render: () => ({
    template: `
      <nt-field>
        <label ntLabel>Delivery days</label>
        <select ntControl multiple size="3">
          <option>Monday</option>
          <option selected>Wednesday</option>
          <option>Friday</option>
        </select>
      </nt-field>`,
  }),
};

export const Range: StoryObj = {
  render: () => ({
    template: `
      <nt-field>
        <label ntLabel>Volume</label>
        <nt-hint>From 0 to 10.</nt-hint>
        <input ntControl type="range" min="0" max="10" value="7" />
      </nt-field>`,
  }),
};

export const Time: StoryObj = {
  render: () => ({
    template: `
      <nt-field>
        <label ntLabel>Start time</label>
        <nt-errors />
        <input ntControl type="time" value="09:30" />
      </nt-field>`,
  }),
};

/** Each radio is a field of its own. `nt-checkbox`, `nt-radio-group` and `nt-file-input` do more. */
export const CheckboxRadiosAndFile: StoryObj = {
  render: () => ({
    template: `
      <nt-field>
        <input ntControl type="checkbox" checked />
        <label ntLabel>Leave it with a neighbour</label>
        <nt-hint>We will put a card through your door.</nt-hint>
      </nt-field>
      <fieldset>
        <legend>Speed</legend>
        <nt-field>
          <input ntControl type="radio" name="speed" checked />
          <label ntLabel>Standard</label>
        </nt-field>
        <nt-field>
          <input ntControl type="radio" name="speed" />
          <label ntLabel>Next day</label>
        </nt-field>
      </fieldset>
      <nt-field>
        <label ntLabel>Customs form</label>
        <input ntControl type="file" />
      </nt-field>`,
  }),
};

export const WithErrors: StoryObj = {
  render: () => ({
    template: `
      <nt-field>
        <label ntLabel>Size</label>
        <nt-error>Large is sold out</nt-error>
        <select ntControl><option>Large</option><option>Small</option></select>
      </nt-field>
      <nt-field>
        <label ntLabel>Guests</label>
        <nt-error>This room holds 6 at most</nt-error>
        <input ntControl type="range" min="1" max="10" value="8" />
      </nt-field>
      <nt-field>
        <input ntControl type="checkbox" />
        <label ntLabel>I accept the terms</label>
        <nt-error>Accept the terms to go on</nt-error>
      </nt-field>`,
  }),
};

export const Disabled: StoryObj = {
  render: () => ({
    template: `
      <nt-field>
        <label ntLabel>Currency</label>
        <select ntControl disabled><option>Euro</option></select>
      </nt-field>
      <nt-field>
        <label ntLabel>Brightness</label>
        <input ntControl type="range" disabled />
      </nt-field>
      <nt-field>
        <label ntLabel>End time</label>
        <input ntControl type="time" value="17:00" disabled />
      </nt-field>`,
  }),
};
