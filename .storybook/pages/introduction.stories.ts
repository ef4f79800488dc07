import type { Meta } from '@storybook/angular-vite';
import { example } from './example';
import { TodoList } from './examples/todo-list';
import { WholeFormExample } from './examples/whole-form';

export default { title: 'Introduction', tags: ['!autodocs'] } satisfies Meta;

export const WholeForm = { ...example(WholeFormExample), tags: ['!dev'] };

export const Todos = { ...example(TodoList), tags: ['!dev'] };
