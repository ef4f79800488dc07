import type { IncomingMessage } from 'node:http';
import type { Errors, Outcome, Refusal } from '../src/shared/contract';
import type { Text } from '../src/text/en';
import { languageOf, TEXTS } from '../src/text/texts';
import type { Endpoint } from './serve-app';

/** Acts on a posted form, and says where to go next or what is wrong. */
export type Action = (form: FormData, text: Text) => { next: string } | Refusal;

const MAX_BYTES = 5_000_000;

async function readForm(request: IncomingMessage): Promise<FormData | 'tooLarge' | 'unsent'> {
  const chunks: Buffer<ArrayBuffer>[] = [];
  let size = 0;
  // It reads to the end even past the limit, since a browser does not listen until it has sent all.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BYTES) return 'tooLarge';
  const headers = { 'content-type': request.headers['content-type'] ?? '' };
  return new Response(new Blob(chunks), { headers }).formData().catch(() => 'unsent' as const);
}

/** A page cannot hold a password or a file, so it has to say that they are gone. */
function notSentBack(form: FormData | string, text: Text): Errors {
  const errors: Errors = {};
  if (typeof form === 'string') return errors;
  form.forEach((value, name) => {
    if (typeof value === 'string' ? value && name.endsWith('password') : value.size) errors[name] = text.again;
  });
  return errors;
}

/**
 * Takes posts to the pages' own addresses. A script gets JSON. A native post gets a redirect, or the
 * page again with its answers and errors.
 */
export function answerForms(actions: Record<string, Action>): Endpoint {
  return async (request, response, render) => {
    const { method, url = '', headers } = request;
    const action = actions[url.split('?')[0]];
    if (method !== 'POST' || !action) return false;

    const language = languageOf(url);
    const text = TEXTS[language];
    const form = await readForm(request);
    const result = form instanceof FormData ? action(form, text) : { values: {}, errors: { '': text[form] } };
    if ('next' in result && language !== 'en')
      result.next += `${result.next.includes('?') ? '&' : '?'}lang=${language}`;

    if (headers.accept === 'application/json') {
      const outcome: Outcome = 'next' in result ? result : { errors: result.errors };
      response.writeHead('next' in result ? 200 : 422, { 'content-type': headers.accept }).end(JSON.stringify(outcome));
    } else if ('next' in result) {
      response.writeHead(303, { location: result.next }).end();
    } else {
      await render({ values: result.values, errors: { ...notSentBack(form, text), ...result.errors } });
    }
    return true;
  };
}
