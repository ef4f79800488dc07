import {
  Directive,
  EmbeddedViewRef,
  TemplateRef,
  ViewContainerRef,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';

interface LineContext {
  $implicit: string;
}

/**
 * Renders its template for each line of a signal. `@for` would check the whole summary whenever
 * one field's lines changed, so that a keystroke would cost more in a longer form.
 */
@Directive({ selector: '[ntEachLine]' })
export class EachLine {
  readonly ntEachLine = input.required<() => readonly string[]>();

  private readonly template = inject<TemplateRef<LineContext>>(TemplateRef);
  private readonly container = inject(ViewContainerRef);

  constructor() {
    effect(() => {
      const lines = this.ntEachLine()();
      untracked(() => this.render(lines));
    });
  }

  /** A line keeps its element when its text changes, so that a focused link keeps its place. */
  private render(lines: readonly string[]): void {
    const { container } = this;
    while (container.length > lines.length) container.remove();
    lines.forEach((line, i) => {
      const existing = container.get(i) as EmbeddedViewRef<LineContext> | null;
      const view = existing ?? container.createEmbeddedView(this.template, { $implicit: line });
      view.context.$implicit = line;
      view.detectChanges();
    });
  }
}
