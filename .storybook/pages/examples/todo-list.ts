import { Component, inject, signal } from '@angular/core';
import { UNIQUE_ID, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';

/** Declares the provider, so each item has an id of its own. */
@Component({
  selector: 'app-todo-item',
  providers: [UNIQUE_ID_PROVIDER],
  template: `<input type="checkbox" [id]="id" /> <ng-content />`,
})
export class TodoItem {
  protected readonly id = inject(UNIQUE_ID);
}

/** Projected into an item, it injects that item's id. */
@Component({
  selector: 'app-todo-label',
  template: `<label [for]="id"><ng-content /></label> <code>for="{{ id }}"</code>`,
})
export class TodoLabel {
  protected readonly id = inject(UNIQUE_ID);
}

@Component({
  selector: 'app-todo-list',
  imports: [NtCustomInput, TodoItem, TodoLabel],
  template: `
    <ul class="todos">
      @for (todo of todos(); track $index) {
        <li>
          <app-todo-item>
            <app-todo-label>{{ todo }}</app-todo-label>
          </app-todo-item>
        </li>
      }
    </ul>
    <form (submit)="add($event)">
      <nt-custom-input label="New task" [(value)]="draft" />
      <button>Add task</button>
    </form>
  `,
})
export class TodoList {
  protected readonly todos = signal(['Water the plants', 'Book the dentist', 'Return the library books']);
  protected readonly draft = signal('');

  protected add(event: Event): void {
    event.preventDefault();
    const todo = this.draft().trim();
    if (todo) this.todos.update((todos) => [...todos, todo]);
    this.draft.set('');
  }
}
