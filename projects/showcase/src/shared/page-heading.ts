import { afterNextRender, Component, effect, ElementRef, inject, input } from '@angular/core';
import { Title } from '@angular/platform-browser';
import { Router } from '@angular/router';
import { Language } from '../text/language';

/** A page's heading and title. It takes focus after a navigation, which a screen reader would otherwise miss. */
@Component({
  selector: 'app-page-heading',
  template: `<h1 tabindex="-1">{{ heading() }}</h1>
    <p class="lead">{{ lead() }}</p>`,
})
export class PageHeading {
  readonly heading = input.required<string>();
  readonly lead = input.required<string>();

  constructor() {
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const router = inject(Router);
    const title = inject(Title);
    const { text } = inject(Language);
    effect(() => title.setTitle(`${this.heading()} – ${text().society}`));
    afterNextRender(() => router.lastSuccessfulNavigation()?.previousNavigation && host.querySelector('h1')?.focus());
  }
}
