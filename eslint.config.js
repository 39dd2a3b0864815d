import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import typescript from 'typescript-eslint';

/** Each folder of src/ imports only from itself and from those before it. */
const LAYERS = ['trusted', 'input', 'search', 'api', 'report', 'runs', 'cli'];
const upward = LAYERS.slice(0, -1).map((layer, i) => ({
  target: `src/${layer}`,
  from: 'src',
  except: LAYERS.slice(0, i + 1),
  message: `The order of the folders is ${LAYERS.join(', ')}.`,
}));
const INEXACT = 'pow exp expm1 log log2 log10 log1p sqrt cbrt hypot sin cos tan random'.split(' ');

export default typescript.config(
  { ignores: ['dist', 'reports'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.js', '**/*.mjs'], rules: { 'no-undef': 'off' } },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-restricted-paths': ['error', { zones: upward }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  },
  {
    files: ['src/trusted/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\.|(valibot|decimal\\.js|interval-arithmetic)$)',
              message: 'Trusted code uses no other packages.',
            },
          ],
        },
      ],
      'no-restricted-properties': [
        'error',
        ...INEXACT.map((property) => ({ object: 'Math', property, message: 'Not correctly rounded.' })),
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: "ImportExpression:not([source.value='./arithmetic/library.js'])",
          message: 'Trusted code loads only the interval-arithmetic back end on demand.',
        },
      ],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
);
