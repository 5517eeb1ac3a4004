// Lints with the plugin's source, the strict preset's rules on and fixes enabled.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import typescriptParser from '@typescript-eslint/parser'
import type { Linter, Rule } from 'eslint'
import vueParser from 'vue-eslint-parser'
import plugin from '../../src/index.ts'
import { isSource, type Files } from './case-files.ts'

const require = createRequire(import.meta.url)
const packageOfMajor = { 8: 'eslint8', 9: 'eslint9', 10: 'eslint' }

export type EslintMajor = keyof typeof packageOfMajor

/** The parts of a message that every major of ESLint gives in the same form. */
export type Report = ReturnType<typeof toReport>

const jsx = { ecmaFeatures: { jsx: true } }
export const parsers = [
  { files: ['**/*.jsx'], languageOptions: { parserOptions: jsx } },
  { files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser: typescriptParser } },
  {
    files: ['**/*.vue'],
    languageOptions: {
      parser: vueParser,
      parserOptions: { ...jsx, parser: { ts: typescriptParser, tsx: typescriptParser } },
    },
  },
] as Linter.Config[]
export const preset = plugin.configs['strict-with-fix']
const config = [...parsers, preset] as Linter.Config[]

/** `files` must also be on disk under `root` if they import each other. */
export function lintFiles(root: string, files: Files, major: EslintMajor = 10): Report[] {
  const linter = createLinter(root, major)
  return sourcesOf(files).flatMap(([path, text]) =>
    linter.verify(text, config, join(root, path)).map((message) => toReport(path, message)),
  )
}

/** What `eslint --fix` would leave: the text of all files, and the reports that remain. */
export function fixFiles(root: string, files: Files, major: EslintMajor = 10) {
  const linter = createLinter(root, major)
  const fixed = { ...files }
  const remaining = sourcesOf(files).flatMap(([path, text]) => {
    const { output, messages } = linter.verifyAndFix(text, config, { filename: join(root, path) })
    fixed[path] = output
    return messages.map((message) => toReport(path, message))
  })
  return { fixed, remaining }
}

export const edited = (text: string, { range, text: replacement }: Rule.Fix) =>
  text.slice(0, range[0]) + replacement + text.slice(range[1])

export function createLinter(cwd: string, major: EslintMajor): Linter {
  return new (require(packageOfMajor[major]).Linter)({ cwd, configType: 'flat' })
}

function sourcesOf(files: Files) {
  return Object.entries(files).filter(([path]) => isSource(path))
}

function toReport(path: string, found: Linter.LintMessage) {
  const { ruleId, messageId, message, line, column, endLine, endColumn, fix, suggestions } = found
  // A message without a rule is ESLint's own: a syntax error, or a file that no config matches.
  const rule = ruleId?.split('/').at(-1)
  return { path, rule, messageId, message, line, column, endLine, endColumn, fix, suggestions }
}
