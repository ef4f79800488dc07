import { screen } from '@testing-library/dom';
import { describeControl } from '../test-support/control-suite';
import { NtFileInput } from './public-api';

const FILE = new File(['Ada'], 'notes.txt', { type: 'text/plain' });
const input = () => document.querySelector<HTMLInputElement>('input[type=file]')!;

describeControl({
  name: 'nt-file-input',
  imports: [NtFileInput],
  model: 'value',
  template: (attributes, parts) => `<nt-file-input ${attributes}>${parts}</nt-file-input>`,
  empty: [],
  filled: [FILE],
  fill: (user) => user.upload(input(), FILE),
  read: () => (screen.queryByText(FILE.name) ? [FILE] : []),
  input,
  // jsdom cannot put a file into an input. The browser tests check which files are posted.
  posted: [['answer', expect.any(File)]],
});
