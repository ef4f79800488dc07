import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtSelect } from 'ngx-nametag/select';

const meta: Meta<NtSelect<string, unknown>> = {
  title: 'Controls/Select',
  component: NtSelect,
  args: { label: 'Office', options: ['Lima', 'Nairobi', 'Osaka', 'Oslo'] },
};
export default meta;

type Story = StoryObj<NtSelect<string, unknown>>;

export const Default: Story = { args: { hint: 'Where you work most days.', placeholder: 'Choose an office' } };

const OFFICE = `<nt-select label="Office" [options]="offices" valueWith="id" displayWith="name" groupWith="region" disabledWith="closed" [(value)]="officeId" />`;

/** The model is an id. The options have groups, and one is disabled. */
export const IdsAndGroups: Story = {
  render: () => ({
    props: {
      offices: [
        { id: 1, name: 'Oslo', region: 'Europe' },
        { id: 2, name: 'Rome (closed)', region: 'Europe', closed: true },
        { id: 3, name: 'Lima', region: 'Americas' },
      ],
      officeId: 3,
    },
    template: OFFICE,
  }),
  parameters: { docs: { source: { code: OFFICE } } },
};

/** The empty option stays on offer. */
export const Clearable: Story = { args: { value: 'Oslo', placeholder: 'Any office', clearable: true } };

export const Loading: Story = { args: { options: [], loading: true } };

export const WithError: Story = { args: { errorMessage: 'Choose an office' } };

/** It can be focused and read, but not changed. */
export const ReadOnly: Story = { args: { value: 'Oslo', readonly: true } };

export const Disabled: Story = { args: { value: 'Oslo', disabled: true } };
