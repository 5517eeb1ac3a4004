import js from '@eslint/js'
import eslintPlugin from 'eslint-plugin-eslint-plugin'
import { defineConfig, globalIgnores } from 'eslint/config'
import tseslint from 'typescript-eslint'

/** The folders of `packages/plugin/src`. Each imports only from those after it. */
const LAYERS = [
  'rules',
  'fixes',
  'analysis',
  'entries',
  'screen',
  'modules',
  'libraries',
  'interpreter',
  'builtins',
  'domain',
  'syntax',
]

// Its entry loads all of ESLint, and users do not have it installed.
const typesOnly = { name: '@typescript-eslint/utils', allowTypeImports: true }

const oneWayImports = LAYERS.map((layer, index) => ({
  name: `one-way-imports/${layer}`,
  files: [`packages/plugin/src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: [typesOnly],
        patterns: [
          {
            regex: `^(\\.\\./)+(${['index\\.ts', ...LAYERS.slice(0, index)].join('|')})(/|$)`,
            message: `A folder imports only from those after it: ${LAYERS.join(', ')}.`,
          },
        ],
      },
    ],
  },
}))

export default defineConfig(
  // The demo app has bugs on purpose.
  globalIgnores(['**/dist', 'coverage', 'fixtures']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    name: 'source',
    files: ['packages/*/{src,build}/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      // Node types are compared as strings: the enum would load `@typescript-eslint/utils`.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    name: 'rules',
    files: ['packages/plugin/src/rules/*.ts'],
    extends: [eslintPlugin.configs['rules-recommended']],
    // Shared code makes the suggestions, where this rule does not look. The rule tests pin them.
    rules: { 'eslint-plugin/require-meta-has-suggestions': 'off' },
  },
  {
    name: 'tests',
    files: ['**/tests/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  oneWayImports,
)
