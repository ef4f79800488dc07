import { Component, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { Language } from '../text/language';
import { PageHeading } from './page-heading';

@Component({
  selector: 'app-result-page',
  imports: [PageHeading],
  template: `
    @let t = text();
    <div class="card result">
      <app-page-heading [heading]="t[result].title" [lead]="t[result].body" />
      @if (reference) {
        <dl>
          <dt>{{ t.reference }}</dt>
          <dd>{{ reference }}</dd>
        </dl>
      }
    </div>
  `,
})
export class ResultPage {
  private readonly route = inject(ActivatedRoute).snapshot;

  protected readonly text = inject(Language).text;
  protected readonly result: 'received' | 'withdrawn' = this.route.data['result'];
  protected readonly reference = this.route.queryParamMap.get('reference')?.match(/^\d{6}$/)?.[0];
}
