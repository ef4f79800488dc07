import '@testing-library/jest-dom';
import { format } from 'node:util';

// Collected, not thrown on the spot: Angular would catch the throw and log it again.
const logged: string[] = [];

for (const level of ['error', 'warn'] as const) {
  console[level] = (...args: unknown[]) => logged.push(`console.${level}: ${format(...args)}`);
}

afterEach(() => {
  if (logged.length) {
    throw new Error(`The test logged output that it did not mock:\n\n${logged.splice(0).join('\n\n')}`);
  }
});
