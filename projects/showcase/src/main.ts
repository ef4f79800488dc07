import { bootstrapApplication } from '@angular/platform-browser';
import { App, appConfig } from './app';

// Browser tests wait for this attribute before they touch the page.
bootstrapApplication(App, appConfig)
  .then((app) => app.whenStable())
  .then(() => document.documentElement.setAttribute('data-hydrated', ''), console.error);
