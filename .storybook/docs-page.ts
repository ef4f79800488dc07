import {
  Canvas,
  Controls,
  Description,
  DocsContainer,
  type DocsContainerProps,
  DocsContext,
  DocsPage,
  Markdown,
  Stories,
  Title,
} from '@storybook/addon-docs/blocks';
import {
  createElement,
  Fragment,
  type PropsWithChildren,
  type ReactElement,
  useContext,
  useSyncExternalStore,
} from 'react';
import { themes } from 'storybook/theming';
import { manualOf } from './control-manuals';
import { forStorybook } from './manual-markdown';
import { isDark, onThemeChange } from './theme';

/** Storybook's frame for a docs page, in the theme that the toolbar chose. */
export function ThemedContainer(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  const dark = useSyncExternalStore(onThemeChange, isDark);
  return createElement(DocsContainer, { ...props, theme: dark ? themes.dark : themes.light });
}

/** The page of a stories file. A control's is its page of the manual, with its stories set in. */
export function Page(): ReactElement {
  const [first] = useContext(DocsContext).componentStories();
  const manual = manualOf(first.componentId, first.parameters['fileName']);
  if (!manual) return createElement(DocsPage);

  const prose = (text: string): ReactElement => createElement(Markdown, { children: forStorybook(text, manual.path) });
  return createElement(
    Fragment,
    null,
    createElement(Title),
    prose(manual.opening),
    createElement(Description, { of: first.moduleExport }),
    createElement(Canvas, { of: first.moduleExport, sourceState: 'shown' }),
    createElement(
      'details',
      { className: 'try-inputs' },
      createElement('summary', null, 'Try its inputs'),
      createElement(Controls),
    ),
    prose(manual.rest.startsWith('#') ? manual.rest : `## Using it\n\n${manual.rest}`),
    createElement(Stories, { title: 'More examples', includePrimary: false }),
  );
}
