import { copyFileSync } from 'node:fs';
import type { Server } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Desktop } from '../../e2e/support/desktop';
import { startSpeechServer } from './speech-server';

/** In a transcript, the place where Orca cut itself short. */
export const INTERRUPTED = '✂';

/** How long speech may take to come. Only a failing test waits it out. */
const PATIENCE = 40_000;
/** Orca reports its queues every 50 ms of its own running, so this stretches on a busy machine. */
const IDLE_REPORTS = 6;

/** A running Orca, whose speech arrives as text. */
export class Orca {
  /** Every utterance and interruption since the last `forget`. */
  transcript: string[] = [];

  private idleReports = 0;
  private failure?: Error;
  private server?: Server;

  async start(desktop: Desktop): Promise<void> {
    const socket = join(desktop.home, 'speech');
    this.server = startSpeechServer(socket, {
      say: (text) => this.record(text),
      interrupt: () => this.record(INTERRUPTED),
    });
    copyFileSync(join(__dirname, 'orca-customizations.py'), join(desktop.home, 'orca-customizations.py'));
    const log = process.env['ORCA_LOG'] ? ['--debug-file', process.env['ORCA_LOG']] : [];
    // Never --replace: it would kill the screen reader of the person who runs the tests.
    const { lines, ended } = desktop.run('orca', ['--user-prefs', desktop.home, '--disable', 'braille', ...log], {
      SPEECHD_ADDRESS: `unix_socket:${socket}`,
    });
    lines.on('line', (line) => {
      this.idleReports = line === 'queued 0' ? this.idleReports + 1 : 0;
    });
    void ended.then((error) => {
      this.failure = error;
    });
    if (!(await this.waitFor(() => this.transcript.includes('Screen reader on.')))) {
      throw new Error('Orca did not speak and go idle. These tests know Orca 43, with python3-speechd installed.');
    }
  }

  stop(): void {
    this.server?.close();
  }

  forget(): void {
    this.transcript = [];
  }

  /** Whether, in time, the condition holds while Orca has nothing more to work through. */
  async waitFor(condition: () => boolean, patience = PATIENCE): Promise<boolean> {
    this.idleReports = 0;
    for (const end = Date.now() + patience; Date.now() < end; await setTimeout(25)) {
      if (this.failure) throw this.failure;
      if (this.idleReports >= IDLE_REPORTS && condition()) return true;
    }
    return false;
  }

  private record(entry: string): void {
    this.idleReports = 0;
    const interruptsNothing = entry === INTERRUPTED && (this.transcript.at(-1) ?? INTERRUPTED) === INTERRUPTED;
    if (!interruptsNothing) this.transcript.push(entry);
  }
}
