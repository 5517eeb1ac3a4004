// Which files may import a module, by their text alone, so that those count which we cannot parse.
import { basename, dirname, extname, resolve, sep } from 'node:path'
import type { Texts } from './sources.ts'

/** The specifier of an import, and whether it is only the start of one, or a pattern. */
const IMPORT =
  /(?:\bfrom|\bimport|\brequire|\bsrc=)\s*(?:\(\s*(?:\/\*[^*]*\*\/\s*)*)?["'`]([^"'`\n]+)["'`]/g
const STATIC_IMPORT = /\b((?:import|export)\b[\w\s$*,{}]{1,5000}?)\bfrom\s*['"]([^'"\n]+)/g
const PATTERN =
  /(?:\.glob\w*(?:<.*?>)?\(|require\.context\(|\b(?:import|require)\((?=[^)]{0,200}(?:\$\{|\+)))[^)]{0,500}/g
const COMMENT = /^\s*(?:\/\/|\*).*/gm

export interface Importer {
  readonly path: string
  /** There is none for a pattern, such as that of `import.meta.glob`. */
  readonly specifier?: string
  readonly offset: number
}

/** What a specifier leads to: a file, a package, or `undefined` if only a bundler can tell. */
export type Lead = (specifier: string, importer: string) => string | undefined

/** The modules that a text takes names from. */
export function importsIn(text: string): { clause: string; specifier: string }[] {
  return Array.from(text.matchAll(STATIC_IMPORT), ([, clause = '', specifier = '']) => ({
    clause,
    specifier,
  }))
}

/** `names` are those by which an import may show that it means the module, whatever its alias. */
export function importersOf(
  target: string,
  names: readonly string[],
  texts: Texts,
  lead: Lead,
): Importer[] {
  const stem = stemOf(target)
  const folder = dirname(target)
  const stems = stem === 'index' ? [stem, basename(folder), '.', '..'] : [stem]
  const words = [...stems.filter((word) => !word.startsWith('.')), ...names]
  const importers: Importer[] = []
  for (const [path, text] of texts) {
    const isNear = stem === 'index' && path.startsWith(folder + sep)
    if (!isNear && !words.some((word) => text.includes(word))) continue
    const code = text.replace(COMMENT, ({ length }) => ' '.repeat(length))
    for (const { 0: end, 1: specifier = '', index: offset } of code.matchAll(IMPORT)) {
      const last = basename(specifier).replace(/^[@#~]|\?.*/g, '')
      const isNamed = stems.includes(last) || stems.includes(stemOf(last))
      if (!isNamed && specifier.startsWith('.')) continue
      const found = lead(specifier, path)
      const clause = (): string => code.slice(code.lastIndexOf('import', offset), offset) + end
      const isLikely =
        found === undefined && (isNamed || names.some((name) => clause().includes(name)))
      if (found === target || isLikely) importers.push({ path, specifier, offset })
    }
  }
  return importers
}

export function stemOf(path: string): string {
  return basename(path, extname(path))
}

/** The imports of many files at once, each with a test of whether it may take in a file. */
export function patternsIn(texts: Texts): (Importer & { takes: (target: string) => boolean })[] {
  return [...texts]
    .filter(([, text]) => text.search(PATTERN) >= 0)
    .flatMap(([path, text]) =>
      [...text.matchAll(PATTERN)].map(({ 0: call, index: offset }) => {
        const starts = [...call.matchAll(/["'`]([^"'`*${]*)/g)].filter(
          (_, index) => index % 2 === 0,
        )
        const types = /\.[({]?(?:vue|[cm]?[jt]sx?|json|md|s?css|svg|png|ya?ml)\b[^"'`/]*/.exec(call)
        const takes = (target: string): boolean =>
          (types?.[0].includes(extname(target).slice(1)) ?? true) &&
          starts.some(([, start = '']) =>
            start.startsWith('.')
              ? target.startsWith(resolve(dirname(path), start))
              : target.replaceAll(sep, '/').includes(start.replace(/^[^/]*/, '')),
          )
        return { path, offset, takes }
      }),
    )
}
