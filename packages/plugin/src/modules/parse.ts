// Parses imported files. Their trees are all that outlives a linted file.
import { extname } from 'node:path'
import type { Source } from '../syntax/nodes.ts'
import { parseNatively } from './native-parser.ts'
import { isTooDeep } from './nesting.ts'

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

/** By path, the least recently used first. */
const cache = new Map<string, { text: string; source: Source | undefined }>()
let cachedCharacters = 0

/** The tree of a text that was just read. It is reused only for that very text. */
export function parse(path: string, text: string): Source | undefined {
  const known = cache.get(path)
  const entry = known?.text === text ? known : { text, source: parseAnew(path, text) }
  cache.delete(path)
  cache.set(path, entry)
  cachedCharacters += text.length - (known?.text.length ?? 0)
  for (const [oldest, { text: dropped }] of cache) {
    if (cachedCharacters <= MAX_CACHED_CHARACTERS) break
    cache.delete(oldest)
    cachedCharacters -= dropped.length
  }
  return entry.source
}

function parseAnew(path: string, text: string): Source | undefined {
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
