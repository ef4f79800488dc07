import fc from 'fast-check';
import { moveThumb, nearestStop, numbersIn, scaleError } from './scale';

/** A scale in whole units of a decimal place, so that the test's own sums are exact. */
const scales = fc
  .record({
    start: fc.integer({ min: -1e5, max: 1e5 }),
    size: fc.integer({ min: 2, max: 500 }),
    stops: fc.integer({ min: 1, max: 1000 }),
    places: fc.nat(8),
  })
  .map(({ start, size, stops, places }) => {
    const decimal = (units: number) => Number(`${units}e-${places}`);
    const at = (count: number, extra = 0) => decimal(start + count * size + extra);
    return { at, stops, scale: { min: at(0), max: at(stops, 1), step: decimal(size) } };
  });

it('stands exactly at every stop, with no error', () => {
  fc.assert(
    fc.property(scales, fc.nat(), ({ at, stops, scale }, seed) => {
      const value = at(seed % (stops + 1));
      expect(nearestStop(value, scale) - value).toBe(0);
      expect(scaleError(value, scale)).toBeUndefined();
    }),
  );
});

it('reports every value between two stops', () => {
  fc.assert(
    fc.property(scales, fc.nat(), ({ at, stops, scale }, seed) => {
      expect(scaleError(at(seed % (stops + 1), 1), scale)?.kind).toBe('sliderStep');
    }),
  );
});

it('reports a value beyond an end, and puts the thumb at the last stop on that side', () => {
  fc.assert(
    fc.property(scales, fc.integer({ min: 1, max: 1e6 }), ({ at, stops, scale }, beyond) => {
      expect(scaleError(at(-beyond), scale)?.kind).toBe('min');
      expect(scaleError(at(stops + beyond), scale)?.kind).toBe('max');
      expect(nearestStop(at(-beyond), scale) - at(0)).toBe(0);
      expect(nearestStop(at(stops + beyond), scale) - at(stops)).toBe(0);
    }),
  );
});

it('takes the sum of binary fractions for the stop that was meant', () => {
  expect(scaleError(0.1 + 0.2, { min: 0, max: 0.3, step: 0.1 })).toBeUndefined();
});

it.each([
  [null, false, []],
  ['', true, []],
  [0, false, [0]],
  [[2, 2], true, [2, 2]],
  ['5', false, undefined],
  [NaN, false, undefined],
  [[1, 2], false, undefined],
  [5, true, undefined],
  [[3, 2], true, undefined],
  [[1, null], true, undefined],
  [[1, 2, 3], true, undefined],
])('finds in %j, with range %s, the numbers %j', (value, range, numbers) => {
  expect(numbersIn(value, range)).toEqual(numbers);
});

it('keeps any pair in order when a thumb is moved, and that thumb at a stop', () => {
  const scale = { min: 0, max: 100, step: 10 };
  const numbers = fc.integer({ min: -50, max: 150 });
  fc.assert(
    fc.property(numbers, numbers, numbers, fc.nat(1), (one, other, position, index) => {
      const moved = moveThumb([Math.min(one, other), Math.max(one, other)], index, position, scale);
      expect(moved[0]).toBeLessThanOrEqual(moved[1]);
      expect(scaleError(moved[index], scale)).toBeUndefined();
    }),
  );
});
