import { createRequire } from 'node:module'
import type * as VueEslintParser from 'vue-eslint-parser'
import { defineParser, type Parser, withJsx } from './parser.ts'
import { tsParser } from './ts-parser.ts'

const require = createRequire(import.meta.url)
const JSX_SCRIPT = /<script\s(?:[^>]*\s)?lang\s*=\s*["']?jsx\b/

// The file's extension is `.vue` for both, so TypeScript must be told whether `<a>` is a cast.
const scriptParsers: Record<'ts' | 'tsx', Parser> = {
  ts: { parseForESLint: (code, options) => tsParser.parseForESLint(code, withJsx(options, false)) },
  tsx: { parseForESLint: (code, options) => tsParser.parseForESLint(code, withJsx(options, true)) },
}

let parser: typeof VueEslintParser | undefined

/** vue-eslint-parser, loaded on first use, with defaults for what the project has not set. */
export const vueParser = defineParser('vue', (code, options) => {
  parser ??= require('vue-eslint-parser') as typeof VueEslintParser
  return parser.parseForESLint(code, {
    ...(JSX_SCRIPT.test(code) ? withJsx(options, true) : options),
    parser: options?.parser ?? scriptParsers,
  })
})
