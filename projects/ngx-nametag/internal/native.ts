import { Directive, ElementRef, OnInit, inject } from '@angular/core';
import { Field, keepEarlyEntry } from './core';

/** Marks the native input in a ready-made control's template: the one that takes the id and the ARIA. */
@Directive({ selector: '[ntNative]' })
export class Native implements OnInit {
  private readonly field = inject(Field);
  private readonly element: HTMLElement = inject(ElementRef).nativeElement;

  constructor() {
    this.field.join({ element: this.element });
  }

  ngOnInit(): void {
    keepEarlyEntry(this.field, this.element);
  }
}
