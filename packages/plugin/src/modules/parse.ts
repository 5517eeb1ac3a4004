// Parses imported files.
import { extname } from 'node:path'
import type { TSESTree } from '@typescript-eslint/utils'
import { exportsOf } from '../syntax/exports.ts'
import type { Source } from '../syntax/nodes.ts'
import { parseNatively } from './native.ts'
import { isTooDeep } from './nesting.ts'
import { type Element, attributeOf, blocksOf } from './sfc.ts'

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

/** Such a file has types, and no values. */
export const isDeclarationFile = (path: string): boolean => /\.d\.[cm]?ts$/.test(path)

export function parse(path: string, text: string, blocks?: Element[]): Source | undefined {
  const program = resultOf(path, text, blocks)?.program as TSESTree.Program | undefined
  return program && { path, text, program }
}

export type Outline = Record<'names' | 'stars', string[]>

/** The names that a file exports, and its `export *`. The parser knows them without a tree. */
export function outlineOfExports(path: string, text: string): Outline {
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
}

function resultOf(
  path: string,
  text: string,
  blocks?: Element[],
): ReturnType<typeof parseNatively> | undefined {
  const { code, lang } = path.endsWith('.vue')
    ? scriptsOf(blocks ?? blocksOf(text))
    : {
        code: text,
        lang: isDeclarationFile(path) ? ('dts' as const) : LANGUAGES.get(extname(path)),
      }
  if (!lang || isTooDeep(code)) return undefined
  const result = parseNatively(path, code, { lang, preserveParens: false })
  return result.errors.length === 0 ? result : undefined
}

/** The scripts of a component, each at its own offset. */
function scriptsOf(blocks: Element[]): { code: string; lang: Language } {
  let code = ''
  let lang: Language = 'jsx'
  for (const block of blocks) {
    const script = block.tag === 'script' ? block.innerLoc : undefined
    if (!script) continue
    code = `${code}\n`.padEnd(script.start.offset) + script.source
    lang = LANGUAGES.get(`.${attributeOf(block, 'lang') ?? ''}`) ?? lang
  }
  return { code, lang }
}
