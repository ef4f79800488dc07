import { type ChildProcessByStdio, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Interface, createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';

type Child = ChildProcessByStdio<null, Readable, Readable>;

export interface Program {
  /** Its standard output. */
  lines: Interface;
  /** Resolves when it has ended, to an error that holds its last output. */
  ended: Promise<Error>;
}

/** A private X display and session bus with a home of their own, so that the user's desktop is left alone. */
export class Desktop {
  readonly home = mkdtempSync(join(tmpdir(), 'nametag-desktop-'));
  readonly env: Record<string, string> = {
    PATH: process.env['PATH'] ?? '',
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    // Without these, neither browser joins the accessibility bus.
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  };

  private readonly children: Child[] = [];

  async start(): Promise<void> {
    process.once('exit', () => this.children.forEach((child) => kill(child, 'SIGKILL')));
    const screen = ['-screen', '0', '1024x900x24'];
    const display = await firstLine(this.run('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', ...screen]));
    this.env['DISPLAY'] = `:${display}`;
    this.env['DBUS_SESSION_BUS_ADDRESS'] = await firstLine(
      this.run('dbus-daemon', ['--session', '--nofork', '--print-address', `--address=unix:path=${this.home}/bus`]),
    );
  }

  /** Starts a program that lasts until `stop`. */
  run(command: string, args: string[], env: Record<string, string> = {}): Program {
    // Detached, it leads a process group, which holds whatever it starts in turn.
    const child = spawn(command, args, {
      env: { ...this.env, ...env },
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    this.children.push(child);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output = `${output}${text}`.slice(-1000);
      });
    }
    return {
      lines: createInterface(child.stdout),
      ended: once(child, 'close').then(
        ([code, signal]) => new Error(`${command} ended with ${code ?? signal}.\n${output}`),
        (error: Error) => error,
      ),
    };
  }

  async xdotool(...args: string[]): Promise<void> {
    await promisify(execFile)('xdotool', args, { env: this.env, timeout: 60_000 });
  }

  async stop(): Promise<void> {
    for (const child of this.children.splice(0).reverse()) {
      const running = child.pid && child.exitCode === null && !child.signalCode;
      // Xvfb has files in /tmp to remove. The others keep everything in our home.
      kill(child, child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
      if (running) await once(child, 'exit');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

function firstLine({ lines, ended }: Program): Promise<string> {
  return new Promise((resolve, reject) => {
    lines.once('line', resolve);
    void ended.then(reject);
  });
}

function kill({ pid }: Child, signal: NodeJS.Signals): void {
  try {
    if (pid) process.kill(-pid, signal);
  } catch {
    // The group has ended already.
  }
}
