// Runs the built schematics on workspaces in memory. projects/tooling/install tries them on a real app.
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';

const runner = new SchematicTestRunner('ngx-nametag', resolve('dist/ngx-nametag/schematics/collection.json'));
const angular = (name, options, tree) => runner.runExternalSchematic('@schematics/angular', name, options, tree);
const ngAdd = (tree, options = {}) => runner.runSchematic('ng-add', options, tree);
const generate = (tree, options) => runner.runSchematic('control', { project: 'shop', ...options }, tree);
const buildOf = (tree, app = 'shop') => tree.readJson('angular.json').projects[app].architect.build;
const snapshot = (tree) => ['angular.json', 'package.json'].map((path) => tree.readText(path));
const [THEME, BASE, OWN] = [
  'ngx-nametag/styles/theme.css',
  'ngx-nametag/styles/base.css',
  'projects/shop/src/styles.css',
];

async function workspace(...apps) {
  let tree = await angular('workspace', { name: 'work', version: '22.3.0', newProjectRoot: 'projects' });
  for (const name of apps) tree = await angular('application', { name }, tree);
  return tree;
}

function edit(tree, path, change) {
  const json = tree.readJson(path);
  change(json);
  tree.overwrite(path, JSON.stringify(json));
  return tree;
}

test('ng add adds the CDK, and the theme after the app’s own styles', async () => {
  const tree = await ngAdd(await workspace('shop'));
  assert.deepEqual(buildOf(tree).options.styles, [OWN, THEME]);
  assert.match(tree.readJson('package.json').dependencies['@angular/cdk'], /^\^22\./);
});

test('ng add offers the base, and a second run changes nothing', async () => {
  const tree = await ngAdd(await workspace('shop'), { styles: 'base' });
  assert.deepEqual(buildOf(tree).options.styles, [OWN, BASE]);
  const before = snapshot(tree);
  assert.deepEqual(snapshot(await ngAdd(tree)), before);
});

test('ng add keeps the app’s CDK version and its own import of the theme', async () => {
  const tree = edit(await workspace('shop'), 'package.json', (json) => {
    json.dependencies['@angular/cdk'] = '22.3.1';
  });
  tree.overwrite(OWN, `@import '${THEME}';`);
  const after = await ngAdd(tree);
  assert.deepEqual(buildOf(after).options.styles, [OWN]);
  assert.equal(after.readJson('package.json').dependencies['@angular/cdk'], '22.3.1');
});

test('ng add also reaches a configuration that has styles of its own', async () => {
  const tree = edit(await workspace('shop'), 'angular.json', (json) => {
    json.projects.shop.architect.build.configurations.production.styles = [{ input: OWN }];
  });
  const { production, development } = buildOf(await ngAdd(tree)).configurations;
  assert.deepEqual(production.styles, [{ input: OWN }, THEME]);
  assert.equal(development.styles, undefined);
});

test('ng add asks which of several applications, and sets up that one alone', async () => {
  await assert.rejects(ngAdd(await workspace('shop', 'admin')), /--project: shop, admin/);
  await assert.rejects(ngAdd(await workspace('shop'), { project: 'shpo' }), /"shpo" is not an application/);
  await assert.rejects(ngAdd(await workspace()), /no application/);
  const tree = await ngAdd(await workspace('shop', 'admin'), { project: 'admin' });
  assert.equal(buildOf(tree, 'admin').options.styles.at(-1), THEME);
  assert.deepEqual(buildOf(tree).options.styles, [OWN]);
});

test('control writes a component and its test, on public names alone', async () => {
  const tree = await generate(await workspace('shop'), { name: 'shared/PostCode' });
  const source = tree.readText('projects/shop/src/app/shared/post-code/post-code.ts');
  assert.match(source, /selector: 'app-post-code'[^]*export class PostCode /);
  assert.doesNotMatch(source, /ɵ/);
  assert.ok(tree.exists('projects/shop/src/app/shared/post-code/post-code.spec.ts'));
});

test('control can write a wrapper around a ready-made control, with the same test', async () => {
  const tree = await generate(await workspace('shop'), { name: 'text', wrapper: true });
  assert.match(tree.readText('projects/shop/src/app/text/text.ts'), /selector: 'app-text'[^]*<nt-custom-input /);
  assert.deepEqual(tree.getDir('projects/shop/src/app/text').subfiles.sort(), ['text.spec.ts', 'text.ts']);
});

test('control takes a folder and a prefix, and can leave out the test', async () => {
  const tree = await generate(await workspace('shop'), { name: 'pin', path: 'forms', prefix: 'my', skipTests: true });
  assert.deepEqual(tree.getDir('forms/pin').subfiles, ['pin.ts']);
  assert.match(tree.readText('forms/pin/pin.ts'), /selector: 'my-pin'/);
});

test('control refuses a name that cannot be a class, and does not overwrite', async () => {
  await assert.rejects(generate(await workspace('shop'), { name: '2fa' }), /"2fa" cannot name a control/);
  const tree = await workspace('shop');
  tree.create('projects/shop/src/app/pin/pin.ts', '// mine');
  await assert.rejects(generate(tree, { name: 'pin' }), /merge conflict|already exist/);
});
