// What an excerpt from a test takes for granted.
declare const fixture: import('@angular/core/testing').ComponentFixture<unknown>;
declare const page: import('@playwright/test').Page;
