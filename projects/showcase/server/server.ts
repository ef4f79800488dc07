import { answerForms } from './answer-forms';
import { serveApp } from './serve-app';
import { WaitingList } from './waiting-list';

const list = new WaitingList();

export const reqHandler = serveApp(
  import.meta.url,
  answerForms({
    '/': (form, text) => list.apply(form, text),
    '/withdraw': (form, text) => list.withdraw(form, text),
  }),
);
