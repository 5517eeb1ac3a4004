// Parses imported files. Their trees outlive a linted file, which no value does.
import { extname } from 'node:path'
import type { Source } from '../syntax/nodes.ts'
import { parseNatively } from './native-parser.ts'
import { isTooDeep } from './nesting.ts'
import { TextCache } from './text-cache.ts'

type Language = 'jsx' | 'ts' | 'tsx'

const LANGUAGES = new Map<string, Language>([
  ['.js', 'jsx'],
  ['.mjs', 'jsx'],
  ['.cjs', 'jsx'],
  ['.jsx', 'jsx'],
  ['.ts', 'ts'],
  ['.mts', 'ts'],
  ['.cts', 'ts'],
  ['.tsx', 'tsx'],
])

export const EXTENSIONS = ['.ts', '.js', '.mjs', '.mts', '.tsx', '.jsx', '.cjs', '.cts', '.vue']

/** A tree takes some twenty times the memory of its text. */
const MAX_CACHED_CHARACTERS = 1_500_000

const SCRIPT_BLOCK = /<!--[^]*?-->|(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>)([^]*?)<\/script\s*>/g

const trees = new TextCache<Source | undefined>(MAX_CACHED_CHARACTERS)

/** The tree of a text that was just read. It is reused only for that very text. */
export function parse(path: string, text: string): Source | undefined {
  const known = trees.get(path)
  if (known?.text === text) return known.value
  const source = parseAnew(path, text)
  trees.set(path, text, source)
  return source
}

export function parseAnew(path: string, text: string): Source | undefined {
  const { code, lang } = path.endsWith('.vue')
    ? scriptsOf(text)
    : { code: text, lang: LANGUAGES.get(extname(path)) }
  if (!lang || isTooDeep(code)) return undefined
  const program = parseNatively(path, code, { lang, preserveParens: false })
  return program && { path, text, program }
}

/** The scripts of a component, each at its own offset. */
function scriptsOf(component: string): { code: string; lang: Language } {
  let code = ''
  let lang: Language = 'jsx'
  for (const { 1: tag, 2: script = '', index } of component.matchAll(SCRIPT_BLOCK)) {
    if (tag === undefined) continue
    code = `${code}\n`.padEnd(index + tag.length) + script
    lang = LANGUAGES.get(`.${/\blang=["']?(\w+)/.exec(tag)?.[1] ?? ''}`) ?? lang
  }
  return { code, lang }
}
