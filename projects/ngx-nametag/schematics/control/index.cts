import {
  apply,
  applyTemplates,
  chain,
  mergeWith,
  move,
  type Rule,
  SchematicsException,
  strings,
  url,
} from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';

interface Options {
  name: string;
  project: string;
  path?: string;
  prefix?: string;
  wrapper: boolean;
  skipTests: boolean;
}

/** `ng generate ngx-nametag:control`. */
export function control(options: Options): Rule {
  return async (tree) => {
    const project = (await readWorkspace(tree)).projects.get(options.project);
    if (!project) throw new SchematicsException(`The workspace has no project named "${options.project}".`);

    const name = strings.dasherize(posix.basename(options.name));
    if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name)) {
      throw new SchematicsException(
        `"${options.name}" cannot name a control. Start with a letter, and use letters, digits and hyphens.`,
      );
    }
    const sources = posix.join(
      project.sourceRoot ?? posix.join(project.root, 'src'),
      project.extensions['projectType'] === 'library' ? 'lib' : 'app',
    );
    const selector = `${options.prefix || project.prefix || 'app'}-${name}`;

    const write = (folder: string): Rule =>
      mergeWith(
        apply(url(`./files/${folder}`), [
          applyTemplates({ name, selector, className: strings.classify(name) }),
          move(posix.join(options.path || sources, posix.dirname(options.name), name)),
        ]),
      );
    const component = write(options.wrapper ? 'wrapper' : 'control');
    return options.skipTests ? component : chain([component, write('test')]);
  };
}
