export { expect } from '@playwright/test';
export { expectNoAxeViolations, hydrated, open, openStory, openWithScriptsHeld } from './page';
export { showcaseTest, storybookTest, test } from './test';
