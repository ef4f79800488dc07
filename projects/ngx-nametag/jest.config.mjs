import presets from 'jest-preset-angular/presets/index.js';

// `isolatedModules` in tsconfig.json keeps type checks out of Jest; the `types` step of `npm test` makes them.
const common = {
  ...presets.createCjsPreset(),
  rootDir: import.meta.dirname,
  moduleNameMapper: {
    '^ngx-nametag$': '<rootDir>/src/public-api.ts',
    '^ngx-nametag/(.+)$': '<rootDir>/$1/public-api.ts',
  },
  restoreMocks: true,
};

export default {
  testTimeout: 30_000,
  // A worker ends with well over a gigabyte, and freeing that can outlast Jest's half second. One that leaks a handle
  // never ends, and is still reported.
  workerGracefulExitTimeout: 10_000,
  projects: [
    {
      ...common,
      displayName: 'zoneless',
      testMatch: ['<rootDir>/**/*.spec.ts'],
      setupFilesAfterEnv: ['<rootDir>/test-support/setup-zoneless.ts', '<rootDir>/test-support/setup.ts'],
    },
    {
      ...common,
      displayName: 'zone',
      testMatch: ['<rootDir>/**/*.shared.spec.ts'],
      setupFilesAfterEnv: ['<rootDir>/test-support/setup-zone.ts', '<rootDir>/test-support/setup.ts'],
    },
  ],
};
