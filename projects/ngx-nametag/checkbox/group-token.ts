import { InjectionToken } from '@angular/core';
import type { NtCheckboxGroup } from './checkbox-group';

/** A token rather than the group's class, so that an app with no group does not bundle one. */
export const CHECKBOX_GROUP = new InjectionToken<NtCheckboxGroup>('');
