import { APP_ID, DOCUMENT, Directive, Injector, PLATFORM_ID, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { mount } from '../../test-support/mount';
import { UNIQUE_ID, UNIQUE_ID_PROVIDER } from './unique-id';

@Directive({ selector: '[ntScope]', providers: [UNIQUE_ID_PROVIDER] })
class Scope {
  readonly id = inject(UNIQUE_ID);
}

@Directive({ selector: '[ntReader]', host: { '[title]': 'id' } })
class Reader {
  readonly id = inject(UNIQUE_ID);
}

const imports = [Scope, Reader];
const titles = (root: Element) => Array.from(root.querySelectorAll('i'), (i) => i.title);

it('gives one id to all that is inside a provider, and another to the next', async () => {
  const { root } = await mount(
    `<p ntScope><i ntReader></i><b><i ntReader></i></b><ng-container ntScope><i ntReader></i></ng-container></p>
     <p ntScope><i ntReader></i></p>`,
    { imports },
  );
  const [first, again, nested, next] = titles(root);
  expect(again).toBe(first);
  expect(new Set([first, nested, next]).size).toBe(3);
});

it('has no fallback at the root', () => {
  expect(TestBed.inject(UNIQUE_ID, null)).toBeNull();
});

it('works in an injector with no element', () => {
  const injector = Injector.create({ parent: TestBed.inject(Injector), providers: [UNIQUE_ID_PROVIDER] });
  expect(injector.get(UNIQUE_ID)).toMatch(/^nt-/);
});

it('counts for each document, and apart for each app and for the server', () => {
  const first = (page: Document, platform: string, app: string) => {
    TestBed.resetTestingModule().configureTestingModule({
      providers: [
        UNIQUE_ID_PROVIDER,
        { provide: DOCUMENT, useValue: page },
        { provide: PLATFORM_ID, useValue: platform },
        { provide: APP_ID, useValue: app },
      ],
    });
    return TestBed.inject(UNIQUE_ID);
  };
  const fresh = () => document.implementation.createHTMLDocument();
  expect(first(fresh(), 'server', 'a')).toBe(first(fresh(), 'server', 'a'));
  expect(first(fresh(), 'server', 'a')).not.toBe(first(fresh(), 'browser', 'a'));
  expect(first(fresh(), 'browser', 'a')).not.toBe(first(fresh(), 'browser', 'b'));
  const shared = fresh();
  expect(first(shared, 'browser', 'a')).not.toBe(first(shared, 'browser', 'a'));
});
