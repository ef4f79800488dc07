// The in-page half of the guard for --submit. It stops what request interception cannot see (sockets, workers,
// handlers of a closing page), and keeps the page in place so that its reaction can be judged.

import { startWithoutSockets } from './worker';

export type Held = 'socket' | 'worker' | 'shared worker' | 'service worker';

export interface Guard {
  /** Whether a form is being tried, during which nothing at all may be sent. */
  armed: boolean;
  /** Whether the page tried to submit or to navigate while armed. */
  left: boolean;
  /** The start of the addresses to which a form may be sent for now. */
  openPrefix?: string;
  /** Whether workers run, without sockets. Only for a page whose forms are never touched. */
  runsWorkers?: boolean;
  /** How many of those have yet to say anything. */
  startingWorkers: number;
  /** What the page tried to start, and did not get. */
  held: Set<Held>;
  /** Whether it sent a beacon, or turned to something that was held, while armed. */
  asked: boolean;
  lift(): void;
}

declare global {
  interface Window {
    __nametagGuard?: Guard;
  }
}

/** The sockets of development servers, which no page needs in order to render. */
const LIVE_RELOAD = /vite-(hmr|ping)|webpack-hmr|ng-cli-ws|storybook-server-channel/;

function install(): Guard {
  const lifted = new AbortController();
  const { signal } = lifted;
  const guard: Guard = {
    armed: false,
    left: false,
    asked: false,
    startingWorkers: 0,
    held: new Set(),
    lift: () => lifted.abort(),
  };

  function leave(): null {
    guard.left ||= guard.armed;
    return null;
  }

  function ask(): true {
    guard.asked ||= guard.armed;
    return true;
  }

  function hold(what: Held): void {
    guard.held.add(what);
    ask();
  }

  function isOpen(address: string): boolean {
    return !!guard.openPrefix && address.startsWith(guard.openPrefix);
  }

  /** Reads attributes, since a field named "action" hides the form's property. */
  function maySubmit(form: Element, submitter?: Element | null): boolean {
    const action = submitter?.getAttribute('formaction') ?? form.getAttribute('action');
    return isOpen(action ? (URL.parse(action, form.baseURI)?.href ?? '') : form.ownerDocument.URL);
  }

  function replace(owner: object | undefined, name: string, value: unknown): void {
    if (!owner || !(name in owner)) return;
    const original: unknown = Reflect.get(owner, name);
    Reflect.set(owner, name, value);
    signal.addEventListener('abort', () => Reflect.set(owner, name, original));
  }

  /** Stands in for a worker or a connection that never gets going. */
  class Inert extends EventTarget {
    static readonly CONNECTING = 0;
    static readonly OPEN = 1;
    static readonly CLOSING = 2;
    static readonly CLOSED = 3;
    readonly readyState = 0;
    readonly port = new MessageChannel().port1;
    readonly postMessage = ask;
    readonly terminate = (): null => null;
    readonly close = (): null => null;
    readonly send = leave;
  }

  class InertSocket extends Inert {
    constructor(...target: unknown[]) {
      super();
      if (!LIVE_RELOAD.test(target.join(' '))) hold('socket');
    }
  }

  class InertSharedWorker extends Inert {
    constructor() {
      super();
      hold('shared worker');
    }
  }

  const NativeWorker = Worker;
  const { postMessage } = Worker.prototype;

  function runWorker(url: string | URL, options?: WorkerOptions): Worker {
    const worker = startWithoutSockets(NativeWorker, url, options);
    worker.postMessage = postMessage;
    worker.addEventListener('error', () => hold('worker'));
    guard.startingWorkers++;
    const spoken = new Promise((spoke) => ['message', 'error'].forEach((type) => worker.addEventListener(type, spoke)));
    spoken.then(() => {
      guard.startingWorkers--;
    });
    return worker;
  }

  const HeldWorker = new Proxy(Inert, {
    construct(target, [url, options], subclass) {
      try {
        if (guard.runsWorkers) return runWorker(url, options);
      } catch {
        // The page's security policy does not allow the wrapper, so the worker is held like any other.
      }
      hold('worker');
      return Reflect.construct(target, [], subclass);
    },
  });

  function register(): Promise<never> {
    hold('service worker');
    return new Promise(() => undefined);
  }

  const nativeSubmit = HTMLFormElement.prototype.submit;

  function submit(this: HTMLFormElement): void {
    if (maySubmit(this)) nativeSubmit.call(this);
    else leave();
  }

  // For those that were opened before the guard came.
  replace(WebSocket.prototype, 'send', leave);
  replace(window.RTCDataChannel?.prototype, 'send', leave);
  replace(Worker.prototype, 'postMessage', leave);
  replace(window.ServiceWorker?.prototype, 'postMessage', leave);
  for (const name of ['WebSocket', 'WebSocketStream', 'WebTransport']) replace(window, name, InertSocket);
  replace(window, 'Worker', HeldWorker);
  replace(window, 'SharedWorker', InertSharedWorker);
  replace(window.ServiceWorkerContainer?.prototype, 'register', register);
  replace(Navigator.prototype, 'sendBeacon', ask);
  replace(window, 'fetchLater', () => ({ activated: false }));
  replace(window, 'open', leave);
  replace(HTMLFormElement.prototype, 'submit', submit);

  for (const type of ['beforeunload', 'pagehide', 'unload', 'visibilitychange']) {
    addEventListener(type, (event) => event.stopImmediatePropagation(), { capture: true, signal });
  }

  function cancel(event: Event): void {
    const closesDialog = (event.target as Element).getAttribute('method') === 'dialog';
    if (event.defaultPrevented || (closesDialog && !guard.armed)) return;
    if (maySubmit(event.target as Element, (event as SubmitEvent).submitter)) return;
    event.preventDefault();
    leave();
  }
  // Added anew for each event, so that it runs after the page's own handlers, which may check `defaultPrevented`.
  const cancelLast = (): void => {
    removeEventListener('submit', cancel);
    addEventListener('submit', cancel, { signal });
  };
  addEventListener('submit', cancelLast, { capture: true, signal });

  // Catches a submit event that never reaches the window, and scripts that set `location`.
  (window as { navigation?: EventTarget }).navigation?.addEventListener(
    'navigate',
    (event) => {
      const { destination, sourceElement } = event as Event & {
        destination: { sameDocument: boolean; url: string };
        sourceElement?: Element;
      };
      const isSubmission = sourceElement?.matches('form, button, input');
      if (destination.sameDocument || isOpen(destination.url) || !(guard.armed || isSubmission)) return;
      event.preventDefault();
      leave();
    },
    { signal },
  );

  try {
    // Playwright's own block sits on the instance, where it would hide the call. It stays in force, and is only heard.
    const { serviceWorker } = navigator;
    const blocked = serviceWorker.register;
    const heard: typeof blocked = (...given) => {
      hold('service worker');
      return blocked(...given);
    };
    if (Object.hasOwn(serviceWorker, 'register')) replace(serviceWorker, 'register', heard);
  } catch {
    // A sandboxed frame or an insecure page has no service workers.
  }

  signal.addEventListener('abort', () => delete window.__nametagGuard);
  return guard;
}

window.__nametagGuard ??= install();
