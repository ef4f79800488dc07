import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importRules } from './projects/tooling/import-rules.mjs';
import { plainCodeRules } from './projects/tooling/lint/plain-code.mjs';

export default defineConfig(
  globalIgnores(['**/dist', '**/.angular', '**/node_modules']),
  {
    files: ['**/*.{js,mjs,cjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['**/*.{ts,mts,cts}'],
    extends: [js.configs.recommended, ts.configs.recommended, ts.configs.stylistic, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: ['**/*.{ts,mts,cts}'],
    ignores: ['**/*.{spec,e2e,stories}.ts', '**/test-support/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  importRules,
  plainCodeRules,
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    rules: {
      // The library writes `for` on these at run time, where a linter cannot see it.
      '@angular-eslint/template/label-has-associated-control': 'off',
    },
  },
);
