import { fireEvent, screen } from '@testing-library/dom';
import { ControlCase, describeControl } from '../test-support/control-suite';
import { change } from '../test-support/mount';
import { NtSlider } from './public-api';

const thumbs = () => screen.getAllByRole<HTMLInputElement>('slider');
const positions = () =>
  thumbs()[0].getAttribute('aria-valuetext') === 'Not set' ? null : thumbs().map((thumb) => Number(thumb.value));

const single: ControlCase = {
  name: 'nt-slider',
  imports: [NtSlider],
  model: 'value',
  template: (attributes, parts) => `<nt-slider ${attributes}>${parts}</nt-slider>`,
  empty: null,
  filled: 30,
  // jsdom has no keys for a range input.
  fill: () =>
    change(() => {
      thumbs()[0].focus();
      fireEvent.input(thumbs()[0], { target: { value: 30 } });
    }),
  read: () => positions()?.[0] ?? null,
  input: () => thumbs()[0],
  posted: [['answer', '30']],
};

describeControl(single);

describeControl({
  ...single,
  name: 'nt-slider with a range',
  template: (attributes, parts) => `<nt-slider range ${attributes}>${parts}</nt-slider>`,
  filled: [30, 100],
  read: positions,
  named: () => screen.getByRole('group', { name: 'Answer' }),
  posted: [
    ['answer', '30'],
    ['answer', '100'],
  ],
});
