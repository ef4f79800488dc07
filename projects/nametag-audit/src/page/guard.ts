// The in-page half of the guard for --submit. It stops what request interception cannot see (sockets, workers,
// handlers of a closing page), and keeps the page in place so that its reaction can be judged.

export interface Guard {
  /** Whether a form is being tried, during which nothing at all may be sent. */
  armed: boolean;
  /** Whether the page tried to submit or to navigate while armed. */
  left: boolean;
  lift(): void;
}

declare global {
  interface Window {
    __nametagGuard?: Guard;
  }
}

function install(): Guard {
  const lifted = new AbortController();
  const { signal } = lifted;
  const guard: Guard = { armed: false, left: false, lift: () => lifted.abort() };
  const leave = (): null => ((guard.left ||= guard.armed), null);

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
    readonly postMessage = (): null => null;
    readonly terminate = (): null => null;
    readonly close = (): null => null;
    readonly send = leave;
  }

  // For those that were opened before the guard came.
  replace(WebSocket.prototype, 'send', leave);
  replace(window.RTCDataChannel?.prototype, 'send', leave);
  replace(Worker.prototype, 'postMessage', leave);
  replace(window.ServiceWorker?.prototype, 'postMessage', leave);
  for (const name of ['WebSocket', 'WebSocketStream', 'WebTransport', 'Worker', 'SharedWorker'])
    replace(window, name, Inert);
  replace(window.ServiceWorkerContainer?.prototype, 'register', () => new Promise(() => undefined));
  replace(Navigator.prototype, 'sendBeacon', () => true);
  replace(window, 'fetchLater', () => ({ activated: false }));
  replace(window, 'open', leave);
  replace(HTMLFormElement.prototype, 'submit', leave);

  for (const type of ['beforeunload', 'pagehide', 'unload', 'visibilitychange']) {
    addEventListener(type, (event) => event.stopImmediatePropagation(), { capture: true, signal });
  }

  function cancel(event: Event): void {
    const closesDialog = (event.target as Element).getAttribute('method') === 'dialog';
    if (event.defaultPrevented || (closesDialog && !guard.armed)) return;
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
        destination: { sameDocument: boolean };
        sourceElement?: Element;
      };
      const isSubmission = sourceElement?.matches('form, button, input');
      if (destination.sameDocument || !(guard.armed || isSubmission)) return;
      event.preventDefault();
      leave();
    },
    { signal },
  );

  signal.addEventListener('abort', () => delete window.__nametagGuard);
  return guard;
}

window.__nametagGuard ??= install();
