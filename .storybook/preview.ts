import type { Preview } from '@storybook/angular-vite';
import { createElement, type ComponentProps, lazy, Suspense } from 'react';
import '../projects/ngx-nametag/styles/theme.css';
import './preview.css';
import { ownInputsFirst } from './own-inputs-first';
import { plainSource } from './plain-source';
import { withThemeAndDirection } from './theme';

// Storybook's docs blocks are large, and a story that is opened alone needs none of them.
const Container = lazy(async () => ({ default: (await import('./docs-page')).ThemedContainer }));
const Page = lazy(async () => ({ default: (await import('./docs-page')).Page }));

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withThemeAndDirection],
  argTypesEnhancers: [ownInputsFirst],
  initialGlobals: { theme: 'system', direction: 'ltr' },
  globalTypes: {
    theme: {
      description: 'Colour scheme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System', icon: 'mirror' },
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
    direction: {
      description: 'Text direction',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right', icon: 'alignleft' },
          { value: 'rtl', title: 'Right to left', icon: 'alignright' },
        ],
      },
    },
  },
  parameters: {
    backgrounds: { disable: true },
    controls: { expanded: true },
    docs: {
      container: (props: ComponentProps<typeof Container>) =>
        createElement(Suspense, null, createElement(Container, props)),
      page: () => createElement(Page),
      source: { transform: plainSource },
      codePanel: true,
    },
  },
};

export default preview;
