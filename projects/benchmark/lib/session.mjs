import { mkdirSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, machine, totalmem, type } from 'node:os';
import { join, relative } from 'node:path';
import { launch, visit } from './browser.mjs';
import { buildApp, installLibrary, installPeers, weigh } from './build.mjs';
import { COMBOBOX, LARGE, PEERS } from './catalogue.mjs';
import { comboboxScenario, verifyCombobox } from './combobox.mjs';
import { median } from './figures.mjs';
import { formScenario, scalingScenario, time } from './measure.mjs';
import { HOME, OUTPUT, buildFolder } from './paths.mjs';
import { profileFunctions, profilePhases } from './profile-cpu.mjs';
import { profileHeap } from './profile-heap.mjs';
import { verify } from './verify.mjs';

const SCENARIOS = { form: formScenario, scaling: scalingScenario, combobox: comboboxScenario };

const versionOf = (name) => JSON.parse(readFileSync(join(HOME, 'node_modules', name, 'package.json'), 'utf8')).version;

const describeMachine = () =>
  `${type()} ${machine()}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB`;

/** One use of the benchmark. An app that fails is named and left out from then on, and the others go on. */
export class Session {
  /** What each failed app was doing, by its name. */
  failures = new Map();
  #options;
  #browser;
  #build;

  constructor(options) {
    this.#options = options;
    this.#build = { unmangled: Boolean(options.profile) };
  }

  /** Installs, builds and checks every app. */
  async open() {
    const { form, scaling, combobox, skipBuild } = this.#options;
    const apps = [...new Set([...form, ...scaling, ...combobox])];
    if (!skipBuild) {
      installPeers();
      if (apps.some((app) => app.ours)) await this.#attempt({ name: 'The library' }, 'to build', installLibrary);
      for (const app of apps) await this.#attempt(app, 'to build', () => buildApp(app, this.#build));
    }
    this.#browser = await launch();
    for (const app of apps) {
      const check = app === COMBOBOX ? verifyCombobox : verify;
      await this.#attempt(app, 'its check', () => this.#visit(app, (tab) => check(tab, app)));
    }
  }

  async close() {
    await this.#browser?.close();
  }

  async measure() {
    const { runs } = this.#options;
    const samples = { form: {}, scaling: {}, combobox: {} };
    const loads = [];
    for (let run = 0; run < runs; run++) {
      for (const [part, scenario] of Object.entries(SCENARIOS)) {
        const apps = this.#options[part];
        // Each run starts one app further on, so that none always has the same place.
        for (const app of apps.map((_, index) => apps[(index + run) % apps.length])) {
          await this.#attempt(app, 'while measured', async () => {
            console.error(`Run ${run + 1} of ${runs}, ${part}: ${app.name}`);
            const sample = await this.#visit(app, (tab) => time(tab, app, scenario));
            samples[part][app.name] ??= [];
            samples[part][app.name].push({ ...sample, ...weigh(app) });
          });
        }
      }
      loads.push(loadavg()[0]);
    }
    for (const name of this.failures.keys()) for (const part of Object.values(samples)) delete part[name];

    const packages = ['@angular/core', ...PEERS.map(({ npmName }) => npmName)];
    const versions = Object.fromEntries(packages.map((name) => [name, versionOf(name)]));
    return {
      runs,
      machine: describeMachine(),
      browser: this.#browser.version(),
      versions,
      load: median(loads),
      ...samples,
    };
  }

  async profile() {
    for (const part of Object.keys(SCENARIOS)) {
      for (const app of this.#options[part]) await this.#attempt(app, 'while profiled', () => this.#profile(app, part));
    }
  }

  async #profile(app, part) {
    const { profile } = this.#options;
    const file = join(
      OUTPUT,
      'profiles',
      `${app.name}-${profile}.${profile === 'heap' ? 'heapsnapshot' : 'cpuprofile'}`,
    );
    const paths = { file, folder: buildFolder(app, this.#build) };
    const step = part === 'scaling' ? `${profile}@${LARGE}` : profile;
    // Tracing and sampling each get a page, so that neither measures the other.
    const passes =
      profile === 'heap'
        ? [(tab) => profileHeap(tab, app, paths)]
        : [
            (tab) => profilePhases(tab, app, SCENARIOS[part], step),
            (tab) => profileFunctions(tab, app, SCENARIOS[part], step, paths),
          ];
    mkdirSync(join(OUTPUT, 'profiles'), { recursive: true });
    console.log(`\n## ${app.name}: ${profile}\n`);
    for (const pass of passes) console.log(`${await this.#visit(app, pass)}\n`);
    console.log(`Chrome DevTools opens ${relative('.', file)}`);
  }

  #visit(app, use) {
    return visit(this.#browser, buildFolder(app, this.#build), use);
  }

  async #attempt({ name }, doing, work) {
    if (this.failures.has(name)) return;
    try {
      await work();
    } catch (error) {
      this.failures.set(name, doing);
      console.error(`\n${name} failed ${doing}:\n${error.message}\n`);
    }
  }
}
