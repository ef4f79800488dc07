import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Type } from '@angular/core';
import { mount } from './mount';

/** Renders a template, and gives its host and a harness loader. */
export async function load<T extends object>(template: string, imports: Type<unknown>[] = [], members?: () => T) {
  const { fixture, host, root } = await mount(template, { imports, members });
  return { host, root, loader: TestbedHarnessEnvironment.loader(fixture) };
}
