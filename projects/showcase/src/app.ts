import { type ApplicationConfig, Component, inject } from '@angular/core';
import { provideClientHydration, withEventReplay } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterLinkActive, RouterOutlet, type Routes } from '@angular/router';
import { provideNtMessages } from 'ngx-nametag';
import { ApplyPage } from './apply/apply-page';
import { ResultPage } from './shared/result-page';
import { Language } from './text/language';
import { TEXTS } from './text/texts';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    @let t = language.text();
    <header>
      <div class="bar">
        <span class="brand">
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M11 22v-7C5 15 2 11 2 5c5 0 8.5 2 10 6 1-6 5-9 10-9 0 7-3 11-9 11.5V22z" />
          </svg>
          {{ t.society }}
        </span>
        <nav [attr.aria-label]="t.pages">
          @for (
            link of [
              ['/', t.applyLink],
              ['/withdraw', t.withdrawLink],
              ['/admin', t.adminLink],
            ];
            track $index
          ) {
            <a
              [routerLink]="link[0]"
              [queryParams]="language.query()"
              routerLinkActive
              [routerLinkActiveOptions]="samePath"
              ariaCurrentWhenActive="page"
              >{{ link[1] }}</a
            >
          }
        </nav>
        <nav class="languages" [attr.aria-label]="t.languages">
          @for (option of languages; track option.code) {
            <a
              [routerLink]="[]"
              [queryParams]="{ lang: option.code }"
              queryParamsHandling="merge"
              [lang]="option.code"
              [attr.aria-current]="option.code === language.code() || null"
              >{{ option.name }}</a
            >
          }
        </nav>
      </div>
    </header>
    <main><router-outlet /></main>
    <footer>{{ t.footer }}</footer>
  `,
})
export class App {
  protected readonly language = inject(Language);
  protected readonly languages = Object.entries(TEXTS).map(([code, text]) => ({ code, name: text.language }));
  protected readonly samePath = { paths: 'exact', queryParams: 'ignored' } as const;
}

const routes: Routes = [
  { path: '', component: ApplyPage },
  { path: 'received', component: ResultPage, data: { result: 'received' } },
  { path: 'withdraw', loadComponent: async () => (await import('./withdraw/withdraw-page')).WithdrawPage },
  { path: 'withdrawn', component: ResultPage, data: { result: 'withdrawn' } },
  { path: 'admin', loadComponent: async () => (await import('./admin/admin-page')).AdminPage },
];

export const appConfig: ApplicationConfig = {
  providers: [
    provideClientHydration(withEventReplay()),
    provideRouter(routes),
    provideNtMessages(() => inject(Language).messages),
  ],
};
