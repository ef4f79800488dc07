/** Request interception stops a worker's writes, but not its sockets, nor those of a worker that it starts. */
const PRELUDE = `for (const name of ['WebSocket', 'WebSocketStream', 'WebTransport', 'Worker']) delete self[name];`;

function addressOf(source: string): string {
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
}

/** Starts a worker whose script runs only once every way to open a socket is gone. */
export function startWithoutSockets(Native: typeof Worker, url: string | URL, options?: WorkerOptions): Worker {
  const scripts = [addressOf(PRELUDE), new URL(url, document.baseURI).href].map((each) => JSON.stringify(each));
  const wrapper =
    options?.type === 'module'
      ? scripts.map((each) => `import ${each};`).join('')
      : `importScripts(${scripts.join()});`;
  return new Native(addressOf(wrapper), options);
}
