import { type Server, type Socket, createServer } from 'node:net';
import { createInterface } from 'node:readline';

export interface SpeechListener {
  say(text: string): void;
  /** Whatever is being said, or waits to be, is dropped. */
  interrupt(): void;
}

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"', '&apos;': "'" };

function plainText(ssml: string): string {
  const text = ssml.replace(/<[^>]*>/g, '').replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity);
  return text.replace(/\s+/g, ' ').trim();
}

/** Answers one client in SSIP, the protocol of Speech Dispatcher. */
function converse(socket: Socket, listener: SpeechListener): void {
  let message: string[] | undefined;
  let count = 0;

  const accept = (text: string): string[] => {
    if (text) listener.say(text);
    count++;
    return [`225-${count}`, '225 OK MESSAGE QUEUED'];
  };

  const answer = (line: string): string[] => {
    if (message) {
      if (line !== '.') {
        message.push(line);
        return [];
      }
      const text = plainText(message.join(' '));
      message = undefined;
      return accept(text);
    }
    const [command, ...rest] = line.split(' ');
    switch (command.toUpperCase()) {
      case 'SPEAK':
        message = [];
        return ['230 OK RECEIVING DATA'];
      case 'CHAR':
      case 'KEY':
        return accept(rest.join(' '));
      case 'HISTORY':
        return ['245-1', '245 OK CLIENT ID SENT'];
      case 'CANCEL':
      case 'STOP':
        listener.interrupt();
    }
    return ['200 OK'];
  };

  createInterface({ input: socket, crlfDelay: Infinity })
    .on('line', (line) => answer(line).forEach((reply) => socket.write(`${reply}\r\n`)))
    // The connection is reset when Orca is stopped.
    .on('error', () => socket.destroy());
}

/** Takes the place of the speech synthesizer, on a Unix socket. Unlike Orca's log, it sees interruptions too. */
export function startSpeechServer(path: string, listener: SpeechListener): Server {
  return createServer((socket) => converse(socket, listener)).listen(path);
}
