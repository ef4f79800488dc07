import type { Meta, StoryObj } from '@storybook/angular-vite';
import { NtFileInput } from 'ngx-nametag/file';

const meta: Meta<NtFileInput> = {
  title: 'Controls/File input',
  component: NtFileInput,
  argTypes: { value: { control: false } },
};
export default meta;

type Story = StoryObj<NtFileInput>;

const sample = (name: string, size: number) => new File([new Uint8Array(size)], name);

/** Chooses files as the picker would. */
const choosing =
  (...files: File[]): Story['play'] =>
  ({ canvasElement }) => {
    const input = canvasElement.querySelector('input')!;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
  };

export const Default: Story = {
  args: { label: 'Passport photo', hint: 'A JPG or PNG of up to 2 MB.', accept: '.jpg, .jpeg, .png', maxSize: 2e6 },
};

/** Each choice adds to the list. */
export const Multiple: Story = {
  args: { label: 'Receipts', hint: 'Up to 5 files.', multiple: true, maxFiles: 5 },
  play: choosing(sample('train-ticket.pdf', 184_000), sample('Hotel invoice, 3 nights in Lisbon.pdf', 1_260_000)),
};

/** A refused file is named at once, and costs none of the others. Choose a file that is not a PDF. */
export const Refused: Story = {
  args: { label: 'Receipts', hint: 'PDFs of up to 1 MB each.', multiple: true, accept: '.pdf', maxSize: 1e6 },
  play: choosing(sample('train-ticket.pdf', 184_000), sample('scan.pdf', 1_260_000), sample('notes.docx', 9000)),
};

export const Invalid: Story = {
  args: { label: 'Proof of address', required: true, errorMessage: 'Choose a bill or a bank statement' },
};

const CONTRACT = `<nt-file-input label="Signed contract" readonly [value]="contract" />`;

export const ReadOnly: Story = {
  render: () => ({
    props: { contract: [sample('contract.pdf', 420_000)] },
    template: CONTRACT,
  }),
  parameters: { docs: { source: { code: CONTRACT } } },
};

export const Disabled: Story = {
  args: { label: 'Cover letter', disabled: true },
};
