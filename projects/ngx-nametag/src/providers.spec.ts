import { Component, Injectable, InjectionToken, computed, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { screen } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { NtIdGenerator, provideNametag, provideNtMessages } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';

const LEVELS = ['app', 'route', 'component'];

/** Opens a lazy route. "Inside" is under all three levels, "Beside" under the route, and "Away" on another route. */
async function open({ app = [], route = [], component = [] }) {
  @Component({
    selector: 'app-section',
    imports: [NtCustomInput],
    providers: component,
    template: `<nt-custom-input label="Inside" hint="Hint." required />`,
  })
  class Section {}

  @Component({
    selector: 'app-page',
    imports: [NtCustomInput, Section],
    template: `<app-section /><nt-custom-input label="Beside" required />`,
  })
  class Page {}

  @Component({ selector: 'app-other', imports: [NtCustomInput], template: `<nt-custom-input label="Away" required />` })
  class OtherPage {}

  const routes = [
    { path: 'lazy', loadChildren: async () => [{ path: '', component: Page, providers: route }] },
    { path: 'other', component: OtherPage },
  ];
  TestBed.configureTestingModule({ providers: [provideRouter(routes), app] });
  const harness = await RouterTestingHarness.create('/lazy');
  await harness.fixture.whenStable();
  return harness;
}

const settle = () => new Promise((resolve) => setTimeout(resolve)).then(() => TestBed.tick());

async function leave(label) {
  await userEvent.click(screen.getByLabelText(label));
  await userEvent.tab();
  await settle();
  return screen.getByLabelText(label);
}

@Injectable()
class CountedIds {
  private count = 0;
  next() {
    this.count++;
    return `own-${this.count}`;
  }
}

@Injectable({ providedIn: 'root' })
class SharedIds extends CountedIds {}

const PREFIX = new InjectionToken('PREFIX', { factory: () => 'own' });

const GENERATORS = {
  value: () => ({ useValue: new CountedIds() }),
  class: () => ({ useClass: CountedIds }),
  alias: () => ({ useExisting: SharedIds }),
  factory: () => ({
    useFactory: () => {
      const prefix = inject(PREFIX);
      let count = 0;
      return {
        next: () => {
          count++;
          return `${prefix}-${count}`;
        },
      };
    },
  }),
};

@Injectable()
class Wording {
  readonly errors = signal({ required: 'Own words' });
}

const WORDING = new InjectionToken<Wording>('WORDING');

const TABLES = {
  'a table': () => provideNtMessages({ required: 'Own words' }),
  'a signal': () => provideNtMessages(signal({ required: 'Own words' })),
  'an injected class': () => [Wording, provideNtMessages(() => inject(Wording).errors)],
  'an injected alias': () => [
    Wording,
    { provide: WORDING, useExisting: Wording },
    provideNtMessages(() => inject(WORDING).errors()),
  ],
};

describe.each(LEVELS)('a provider on the %s', (level) => {
  /** Checks each field against whether the level reaches it. */
  async function expectReach(providers, isAffected) {
    const harness = await open({ [level]: providers });
    const reach = { inside: await isAffected('Inside'), beside: await isAffected('Beside') };
    await harness.navigateByUrl('/other');
    await harness.fixture.whenStable();
    expect({ ...reach, away: await isAffected('Away') }).toEqual({
      inside: true,
      beside: level !== 'component',
      away: level === 'app',
    });
  }

  it.each(Object.keys(GENERATORS))('replaces the ids by %s, for the fields under it alone', async (kind) => {
    await expectReach([{ provide: NtIdGenerator, ...GENERATORS[kind]() }], async (label) => {
      const input = await leave(label);
      const ids = [input.id, ...input.getAttribute('aria-describedby').split(' ')];
      return ids.every((id) => /^own-\d+$/.test(id));
    });
  });

  it.each(Object.keys(TABLES))('replaces a message by %s, for the fields under it alone', async (kind) => {
    await expectReach(TABLES[kind](), async (label) => {
      const input = await leave(label);
      expect(input).toHaveAccessibleDescription(/Error: (Own words|This field is required)$/);
      return input.closest('nt-custom-input').textContent.includes('Own words');
    });
  });

  it('changes when errors show, for the fields under it alone', async () => {
    await expectReach(
      provideNametag({ showErrors: 'submit' }),
      async (label) => !(await leave(label)).hasAttribute('aria-invalid'),
    );
  });

  it('rewords an error on screen when its signal changes', async () => {
    const formal = signal(false);
    await open({ [level]: provideNtMessages(computed(() => ({ required: formal() ? 'Formal' : 'Casual' }))) });
    const input = await leave('Inside');
    expect(input).toHaveAccessibleDescription('Hint. Error: Casual');

    formal.set(true);
    await settle();
    expect(input).toHaveAccessibleDescription('Hint. Error: Formal');
  });
});

it('draws from the very instance that an alias names', async () => {
  await open({ component: [{ provide: NtIdGenerator, useExisting: SharedIds }] });
  const ids = [...document.querySelectorAll('[id^=own-]')].map(({ id }) => id);

  expect(ids).toContain('own-1');
  expect(ids).not.toContain(TestBed.inject(SharedIds).next());
});

it('merges tables key by key, a nearer over a farther and a later over an earlier', async () => {
  await open({
    app: provideNtMessages({ required: 'App', errorPrefix: 'Oops:' }),
    route: provideNtMessages({ required: 'Route' }),
    component: [provideNtMessages({ required: 'Earlier' }), provideNtMessages({ required: 'Later' })],
  });

  expect(await leave('Inside')).toHaveAccessibleDescription('Hint. Oops: Later');
  expect(await leave('Beside')).toHaveAccessibleDescription('Oops: Route');
});
