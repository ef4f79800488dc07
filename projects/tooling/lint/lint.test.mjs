import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';

// The files of these tests go in dist, where a lint of the project that runs beside them does not look.
const eslint = new ESLint({ ignore: false });

/** What one rule says about some code, under the project's own configuration. */
async function complaints(rule, code, filePath) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  assert.deepEqual(
    messages.filter(({ fatal }) => fatal),
    [],
  );
  return messages.filter(({ ruleId }) => ruleId === rule).map(({ message }) => message);
}

describe('assignments', () => {
  const inline = (template) =>
    `import { Component } from '@angular/core';\n@Component({ template: '${template}' }) class A {}`;
  const cases = [
    ['a.ts', 'if ((a = b)) run();', 1],
    ['a.ts', 'a = b = 1;', 1],
    ['a.ts', 'const get = () => (a ??= 1);', 1],
    ['a.ts', 'ready && (a += 1);', 1],
    ['a.ts', 'run(a++);', 1],
    ['a.spec.ts', 'run(() => (a = 1));', 1],
    ['a.mjs', 'run((a = 1));', 1],
    ['a.ts', 'a = 1; a ??= 2; a++; for (a = 0; a < 2; a += 1) run(); function f(b = 1) {}', 0],
    ['a.html', '<a (click)="open && (count = 1)"></a>', 1],
    ['a.html', '<a (click)="run(count += 1)"></a>', 1],
    ['a.html', '<a (click)="open ? (count = 1) : run()"></a>', 1],
    ['a.ts', inline('<a (click)="run(count = 1)"></a>'), 1],
    ['a.html', '<a (click)="count = 1" (blur)="a = b >= 1; b = a === 2" [(open)]="open"></a>', 0],
  ];
  for (const [file, code, count] of cases) {
    it(`${count ? 'refuses' : 'allows'} ${code} in ${file}`, async () => {
      const found = await complaints('no-restricted-syntax', code, `projects/showcase/src/${file}`);
      assert.equal(found.length, count);
    });
  }
});

describe('import circles', () => {
  async function circlesFrom(code, otherFiles) {
    mkdirSync('dist', { recursive: true });
    const folder = mkdtempSync('dist/circle-');
    try {
      for (const [name, text] of Object.entries({ 'a.ts': code, ...otherFiles }))
        writeFileSync(join(folder, name), text);
      return await complaints('nametag/no-import-circle', code, join(folder, 'a.ts'));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  for (const back of [
    "import { a } from './a';",
    "import type { A } from './a';",
    "export * from './a';",
    "type A = import('./a').A;",
  ]) {
    it(`refuses a circle that is closed by ${back}`, async () => {
      const found = await circlesFrom("import './b';", { 'b.ts': "import './c';", 'c.ts': back });
      assert.deepEqual(found, ['This import leads back to this file: b.ts → c.ts → a.ts.']);
    });
  }

  it('allows two ways to one file', async () => {
    assert.deepEqual(await circlesFrom("import './b'; import './c';", { 'b.ts': "import './c';", 'c.ts': '' }), []);
  });
});

describe('the direction of imports', () => {
  const cases = [
    ['checkbox/a.ts', 'ngx-nametag/internal', 0],
    ['checkbox/a.ts', 'ngx-nametag/date', 1],
    ['date-picker/a.ts', 'ngx-nametag/date', 0],
    ['date-picker/a.ts', 'ngx-nametag/number', 1],
    ['internal/text/a.ts', 'ngx-nametag', 0],
    ['internal/text/a.ts', 'ngx-nametag/date', 1],
    ['src/id/a.ts', '../field/field', 1],
    ['src/field/a.ts', 'ngx-nametag/internal', 1],
    ['src/field/a.ts', 'ngx-nametag/helpers', 0],
    ['helpers/a.ts', 'ngx-nametag', 1],
  ];
  for (const [file, specifier, count] of cases) {
    it(`${count ? 'refuses' : 'allows'} ${specifier} in ${file}`, async () => {
      const found = await complaints('no-restricted-imports', `import '${specifier}';`, `projects/ngx-nametag/${file}`);
      assert.equal(found.length, count);
    });
  }
});
