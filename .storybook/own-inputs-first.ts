import { reflectComponentType, type Type } from '@angular/core';
import { NtSwitch } from 'ngx-nametag/switch';
import type { ArgTypesEnhancer } from 'storybook/internal/types';

function inputsOf(component: Type<unknown>): string[] {
  return reflectComponentType(component)?.inputs.map(({ templateName }) => templateName) ?? [];
}

/** Moves the inputs of every control to a section of their own, which Storybook shows after the rest. */
export const ownInputsFirst: ArgTypesEnhancer = ({ component, argTypes }) => {
  if (!component) return argTypes;
  // A switch has these inputs and its model, and no others.
  const ofEveryControl = inputsOf(NtSwitch).filter((name) => name !== 'checked');
  const moved = inputsOf(component as Type<unknown>)
    .filter((name) => ofEveryControl.includes(name))
    .map((name) => [
      name,
      { ...argTypes[name], name, table: { ...argTypes[name]?.table, subcategory: 'Of every control' } },
    ]);
  return { ...argTypes, ...Object.fromEntries(moved) };
};
