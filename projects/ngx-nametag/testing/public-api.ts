export { assertWiring } from './wiring/assert-wiring';
