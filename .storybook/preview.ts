import type { Preview } from '@storybook/angular-vite';
import '../projects/ngx-nametag/styles/theme.css';
import './preview.css';
import { ThemedDocs, withThemeAndDirection } from './theme';

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withThemeAndDirection],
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
    docs: { container: ThemedDocs, codePanel: true },
  },
};

export default preview;
