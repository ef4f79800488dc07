// Rules that keep code plain to read: imports point one way, and a change of state is a statement of its own.
import { noImportCircle } from './no-import-circle.mjs';

const message = 'Make this assignment a statement of its own.';

const SCRIPT_ASSIGNMENT = ':matches(AssignmentExpression, UpdateExpression)';
const SCRIPT_STATEMENT = 'ExpressionStatement > *, ForStatement > .init, ForStatement > .update';
const TEMPLATE_ASSIGNMENT = String.raw`Binary[operation=/^([-+*%\x2f]|\*\*|&&|\|\||\?\?)?=$/]`;
const TEMPLATE_STATEMENT = 'ASTWithSource > *, Chain > *';

function refuse(assignment, statement) {
  return ['error', { selector: `${assignment}:not(${statement})`, message }];
}

export const plainCodeRules = [
  {
    files: ['**/*.{js,mjs,cjs,ts,mts,cts}'],
    plugins: { nametag: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'nametag/no-import-circle': 'error',
      'no-restricted-syntax': refuse(SCRIPT_ASSIGNMENT, SCRIPT_STATEMENT),
    },
  },
  {
    files: ['**/*.html'],
    rules: { 'no-restricted-syntax': refuse(TEMPLATE_ASSIGNMENT, TEMPLATE_STATEMENT) },
  },
];
