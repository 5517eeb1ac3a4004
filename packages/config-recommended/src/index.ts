import type { Linter } from 'eslint'
import plugin from 'eslint-plugin-pinia-getters-no-array-mutations'
import { tsParser } from './ts-parser.ts'
import { vueParser } from './vue-parser.ts'

// No `processor` and no `parserOptions.parser`: either would replace the project's own.
const parsers: Linter.Config[] = [
  {
    name: 'pinia-getters/typescript',
    files: ['**/*.{ts,mts,cts,tsx}'],
    languageOptions: { parser: tsParser },
  },
  {
    name: 'pinia-getters/jsx',
    files: ['**/*.jsx'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { name: 'pinia-getters/vue', files: ['**/*.vue'], languageOptions: { parser: vueParser } },
]

/** Parsers for `.vue`, `.ts`, `.tsx` and `.jsx`, and the recommended rules. `--fix` changes nothing. */
export const recommended: Linter.Config[] = [...parsers, plugin.configs.recommended]

/** As `recommended`, and `--fix` copies an array where that is shown to be safe. */
export const recommendedWithFix: Linter.Config[] = [
  ...parsers,
  plugin.configs['recommended-with-fix'],
]

/** As `recommended`, and it also guards props, refs, injections, queries and other shared state. */
export const strict: Linter.Config[] = [...parsers, plugin.configs.strict]

/** As `strict`, with the fixes of `recommendedWithFix`. */
export const strictWithFix: Linter.Config[] = [...parsers, plugin.configs['strict-with-fix']]

type Name = 'recommended' | 'recommended-with-fix' | 'strict' | 'strict-with-fix'

/** Also a named export, so that `require()` gives what the default import gives. */
export const configs: Record<Name, Linter.Config[]> = {
  recommended,
  'recommended-with-fix': recommendedWithFix,
  strict,
  'strict-with-fix': strictWithFix,
}

const presets: { configs: typeof configs } = { configs }

export default presets
