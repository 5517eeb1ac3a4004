import { createRequire } from 'node:module'
import { defineParser, type Parser } from './parser.ts'

const require = createRequire(import.meta.url)
const HOST_PARSER = /[\\/]@typescript-eslint[\\/]parser[\\/]dist[\\/]index\.js$/

let parser: Parser | undefined

/** Parses TypeScript, and loads nothing until it meets the first such file. */
export const tsParser = defineParser('typescript', (code, options) => {
  parser ??= findHostParser() ?? (require('./bundled-ts-parser.cjs') as Parser)
  return parser.parseForESLint(code, options)
})

/**
 * The project's own copy must win, because its type-aware rules crash on a program made by
 * another TypeScript. Under pnpm we cannot resolve that copy, but its config has loaded it.
 */
function findHostParser(): Parser | undefined {
  const path = Object.keys(require.cache).find((path) => HOST_PARSER.test(path))
  return path === undefined ? undefined : (require(path) as Parser)
}
