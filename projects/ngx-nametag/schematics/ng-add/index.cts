import { chain, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import {
  addDependency,
  ExistingBehavior,
  type ProjectDefinition,
  updateWorkspace,
  type WorkspaceDefinition,
} from '@schematics/angular/utility';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Options {
  project?: string;
  styles: 'theme' | 'base';
}

type Style = string | { input: string };

const OUR_SHEET = /ngx-nametag\/styles\/(theme|base)/;

function findApplication({ projects }: WorkspaceDefinition, name: string | undefined): ProjectDefinition {
  const names = [...projects]
    .filter(([, { extensions }]) => extensions['projectType'] === 'application')
    .map(([name]) => name);
  const chosen = name ?? (names.length === 1 ? names[0] : undefined);
  if (chosen && names.includes(chosen)) return projects.get(chosen)!;
  throw new SchematicsException(
    names.length
      ? `${name ? `"${name}" is not an application. ` : ''}Choose one with --project: ${names.join(', ')}.`
      : 'This workspace has no application. Add ngx-nametag/styles/theme.css to the app that uses your library.',
  );
}

/** Whether the list has one of our sheets, or a sheet that imports one. */
function hasOurSheet(tree: Tree, styles: Style[]): boolean {
  return styles
    .map((style) => (typeof style === 'string' ? style : style.input))
    .some(
      (path) =>
        OUR_SHEET.test(path) || (!path.startsWith('..') && tree.exists(path) && OUR_SHEET.test(tree.readText(path))),
    );
}

function addStyles(options: Options): Rule {
  return (tree, { logger }) =>
    updateWorkspace((workspace) => {
      const build = findApplication(workspace, options.project).targets.get('build');
      const sheet = `ngx-nametag/styles/${options.styles}.css`;
      if (!build)
        return logger.warn(`The application has no build target. Add ${sheet} to its global styles yourself.`);

      build.options ??= {};
      // A configuration's `styles` replace the target's, so each list needs the sheet.
      const overrides = Object.values(build.configurations ?? {}).filter((configuration) => configuration?.['styles']);
      const lacking = [build.options, ...overrides].filter(
        (settings) => !hasOurSheet(tree, (settings!['styles'] ?? []) as Style[]),
      );
      // Last, so that its layer outranks a layered reset such as Tailwind's. The app's unlayered rules win in any order.
      for (const settings of lacking) settings!['styles'] = [...((settings!['styles'] ?? []) as Style[]), sheet];
      logger.info(
        lacking.length
          ? `Added ${sheet} to the global styles.`
          : 'Kept the ngx-nametag style sheet that the app already has.',
      );
    });
}

/** `ng add ngx-nametag`. It changes nothing that is already set up, so it is safe to run again. */
export function ngAdd(options: Options): Rule {
  const { peerDependencies } = JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8'));
  return chain([
    addStyles(options),
    ...['@angular/cdk', '@angular/forms'].map((name) =>
      addDependency(name, peerDependencies[name], { existing: ExistingBehavior.Skip }),
    ),
  ]);
}
