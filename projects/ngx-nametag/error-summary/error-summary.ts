import { PlatformLocation } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  Injector,
  computed,
  inject,
  input,
  numberAttribute,
} from '@angular/core';
import { UNIQUE_ID, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { isReplayed, report } from 'ngx-nametag/helpers';
import { FormProblems, translate } from 'ngx-nametag/internal';
import { EachLine } from './each-line';
import { SUMMARY_ENGLISH } from './messages';

type Source = Parameters<FormProblems['reveal']>[0];

/** Lists the errors of its `ntForm` as links, in page order, and takes focus after a failed submit. */
@Component({
  selector: 'nt-error-summary',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [EachLine],
  providers: [UNIQUE_ID_PROVIDER],
  // Orca reads a focused group once in both browsers. An alert is silent in Firefox and shuffled in Chromium.
  host: {
    role: 'group',
    tabindex: '-1',
    '[attr.hidden]': 'open() ? null : ""',
    '[attr.aria-labelledby]': 'open() ? id + "-title" : null',
    '[attr.aria-describedby]': 'open() ? id + "-list" : null',
  },
  template: `
    @if (open()) {
      <h2 class="nt-summary-title" [id]="id + '-title'" [attr.aria-level]="headingLevel()">{{ title() }}</h2>
      <ul class="nt-summary-list" [id]="id + '-list'">
        @for (source of problems?.sources(); track source) {
          <li *ntEachLine="source.lines; let line">
            @if (href(source); as href) {
              <a [href]="href" (click)="follow($event, source)">{{ line }}</a>
            } @else {
              {{ line }}
            }
          </li>
        }
      </ul>
    }
  `,
})
export class NtErrorSummary {
  /** Replaces the `summaryTitle` message. */
  readonly heading = input<string | null>();
  /** The level of the heading, where 2 does not suit the page. */
  readonly headingLevel = input(undefined, { transform: (level: unknown) => numberAttribute(level, 2) });

  protected readonly id = inject(UNIQUE_ID);
  protected readonly problems = inject(FormProblems, { optional: true });
  protected readonly open = computed(() => !!this.problems?.exist());
  protected readonly title = computed(
    () => this.heading() || translate({ kind: 'summaryTitle' }, { injector: this.injector, defaults: SUMMARY_ENGLISH }),
  );

  private readonly injector = inject(Injector);
  private readonly location = inject(PlatformLocation);

  constructor() {
    const { problems } = this;
    const host: HTMLElement = inject(ElementRef).nativeElement;
    if (problems) {
      problems.summary = host;
      inject(DestroyRef).onDestroy(() => {
        if (problems.summary === host) problems.summary = undefined;
      });
    } else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      report(107, host, 'nt-error-summary is outside any form. Put it inside <form ntForm>.');
    }
  }

  /** A bare `#id` would resolve against `<base href>`, and leave the page if no script caught the click. */
  protected href(source: Source): string | undefined {
    const id = this.problems?.linkOf(source);
    const { pathname, search } = this.location;
    return id === undefined ? id : `${pathname.replace(/^\/+/, '/')}${search}#${id}`;
  }

  protected follow(event: Event, source: Source): void {
    // A click that is replayed after hydration has been cancelled already, and cannot be again.
    if (!isReplayed(event)) event.preventDefault();
    this.problems?.reveal(source);
  }
}
