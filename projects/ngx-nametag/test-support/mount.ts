import { ApplicationRef, ChangeDetectionStrategy, Component, NgModule, Provider, Type } from '@angular/core';
import { NgTemplateOutlet } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { FormField, FormRoot } from '@angular/forms/signals';
import { configure } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { NtControl, NtError, NtErrors, NtField, NtForm, NtHint, NtLabel } from 'ngx-nametag';

export const PARTS = [NtField, NtControl, NtLabel, NtHint, NtError, NtErrors];
const COMMON = [...PARTS, NtForm, NgTemplateOutlet, FormsModule, ReactiveFormsModule, FormField, FormRoot];

interface Options<T> {
  imports?: Type<unknown>[];
  /** Provided at the root. */
  providers?: Provider[];
  /** Makes the host's members, in its injection context. */
  members?: () => T;
  /** Declares the host in an NgModule. */
  ngModule?: boolean;
}

/** Waits for what Angular has scheduled. It forces no check, so a missed notification fails the test. */
export async function settle() {
  for (let i = 0; i < 2; i++) {
    await new Promise((resolve) => setTimeout(resolve));
    await TestBed.inject(ApplicationRef).whenStable();
  }
}

/** Renders a template in an OnPush host that has the parts and all of Angular's forms directives. */
export async function mount<T extends object>(template: string, options: Options<T> = {}) {
  const imports = [...COMMON, ...(options.imports ?? [])];
  class Host {
    constructor() {
      Object.assign(this, options.members?.());
    }
  }
  const metadata = { template, changeDetection: ChangeDetectionStrategy.OnPush };
  Component(options.ngModule ? { ...metadata, standalone: false } : { ...metadata, imports })(Host);
  const modules = options.ngModule ? [NgModule({ declarations: [Host], imports })(class Module {})] : [];
  TestBed.configureTestingModule({ imports: modules, providers: options.providers });
  // Testing Library would otherwise run change detection after each event.
  configure({ eventWrapper: (dispatch) => dispatch() });
  const fixture = TestBed.createComponent(Host);
  fixture.autoDetectChanges();
  await settle();
  const user = userEvent.setup({ delay: null });
  return {
    host: fixture.componentInstance as T,
    root: fixture.nativeElement as HTMLElement,
    fixture,
    /** Each action waits for Angular afterwards. */
    user: new Proxy(user, {
      get:
        (target, name: 'click') =>
        async (...args: [Element]) => {
          await target[name](...args);
          await settle();
        },
    }),
  };
}

/** Makes a change outside any event handler, as a timer would, and waits for Angular. */
export async function change(action: () => unknown) {
  action();
  await settle();
}

/** A standalone OnPush component. */
export function component(selector: string, template: string, imports: Type<unknown>[] = [], more: Component = {}) {
  const changeDetection = ChangeDetectionStrategy.OnPush;
  return Component({ selector, template, changeDetection, imports: [...COMMON, ...imports], ...more })(class Part {});
}
