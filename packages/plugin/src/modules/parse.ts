// Parses imported files. Their trees outlive a linted file, which no value does.
import { extname } from 'node:path'
import type { TSESTree } from '@typescript-eslint/utils'
import { exportsOf } from '../syntax/exports.ts'
import type { Source } from '../syntax/nodes.ts'
import { cachedByText } from './cache.ts'
import { parseNatively } from './native.ts'
import { isTooDeep } from './nesting.ts'
import { attributeOf, blocksOf } from './sfc.ts'

type Language = 'dts' | 'jsx' | 'ts' | 'tsx'

const LANGUAGES = new Map<string, Language>([
  ['.ts', 'ts'],
  ['.js', 'jsx'],
  ['.mjs', 'jsx'],
  ['.mts', 'ts'],
  ['.tsx', 'tsx'],
  ['.jsx', 'jsx'],
  ['.cjs', 'jsx'],
  ['.cts', 'ts'],
])

/** In the order in which they are tried. */
export const SCRIPT_EXTENSIONS = [...LANGUAGES.keys()]
export const EXTENSIONS = [...SCRIPT_EXTENSIONS, '.vue']

/** A tree takes some twenty times the memory of its text. */
const MAX_TREE_CHARACTERS = 1_500_000
const MAX_OUTLINE_CHARACTERS = 4_000_000

/** Such a file has types, and no values. */
export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path)

export const parse = cachedByText(MAX_TREE_CHARACTERS, parseAnew)

export function parseAnew(path: string, text: string): Source | undefined {
  const program = resultOf(path, text)?.program as TSESTree.Program | undefined
  return program && { path, text, program }
}

/** The names that a file exports, and its `export *`. The parser knows them without a tree. */
export const outlineOfExports = cachedByText(MAX_OUTLINE_CHARACTERS, (path, text) => {
  const names: string[] = []
  const stars: string[] = []
  const module = resultOf(path, text)?.module
  const commonJs = module?.hasModuleSyntax === false ? parse(path, text) : undefined
  if (commonJs) names.push(...exportsOf(commonJs.program).named.keys())
  for (const { entries } of module?.staticExports ?? []) {
    for (const { exportName, moduleRequest } of entries) {
      if (exportName.name === null && moduleRequest) stars.push(moduleRequest.value)
      else names.push(exportName.name ?? 'default')
    }
  }
  return { names, stars }
})

function resultOf(path: string, text: string): ReturnType<typeof parseNatively> | undefined {
  const { code, lang } = path.endsWith('.vue')
    ? scriptsOf(text)
    : {
        code: text,
        lang: isDeclarationFile(path) ? ('dts' as const) : LANGUAGES.get(extname(path)),
      }
  if (!lang || isTooDeep(code)) return undefined
  const result = parseNatively(path, code, { lang, preserveParens: false })
  return result.errors.length === 0 ? result : undefined
}

/** The scripts of a component, each at its own offset. */
function scriptsOf(component: string): { code: string; lang: Language } {
  let code = ''
  let lang: Language = 'jsx'
  for (const block of blocksOf(component)) {
    const script = block.tag === 'script' ? block.innerLoc : undefined
    if (!script) continue
    code = `${code}\n`.padEnd(script.start.offset) + script.source
    lang = LANGUAGES.get(`.${attributeOf(block, 'lang') ?? ''}`) ?? lang
  }
  return { code, lang }
}
