export { NtSlider } from './slider';
