import type { Meta } from '@storybook/angular-vite';
import { example } from './example';
import { TodoList } from './examples/todo-list';

export default { title: 'Introduction', tags: ['!autodocs'] } satisfies Meta;

export const Todos = { ...example(TodoList), tags: ['!dev'] };
