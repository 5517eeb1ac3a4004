// Which files may import a module, by their text alone, so that those count which we cannot parse.
import { basename, dirname, extname, resolve, sep } from 'node:path'
import { packageNameOf } from './manifest.ts'
import type { Project } from './project.ts'
import type { Find, Hit } from './sources.ts'

/** The specifier of an import, and whether it is only the start of one, or a pattern. */
const IMPORT =
  /(?:\bfrom|\bimport|\brequire|\bsrc=)\s*(?:\(\s*(?:\/\*[^*]*\*\/\s*)*)?["'`]([^"'`\n]+)["'`]/g
const STATIC_IMPORT = /\b((?:import|export)\b[\w\s$*,{}]{1,5000}?)\bfrom\s*['"]([^'"\n]+)/g
const PATTERN =
  /(?:\.glob\w*(?:<.*?>)?\(|require\.context\(|\b(?:import|require)\((?=[^)]{0,200}(?:\$\{|\+)))[^)]{0,500}/g
const COMMENT = /^\s*(?:\/\/|\*).*/gm

/** The modules that a text takes names from. */
export function importsIn(text: string): { clause: string; specifier: string }[] {
  return Array.from(text.matchAll(STATIC_IMPORT), ([, clause = '', specifier = '']) => ({
    clause,
    specifier,
  }))
}

/** `names` are those by which an import may show that it means the module, whatever its alias. */
export function importsOf(module: string, given: readonly string[], project: Project): Find {
  const target = project.files.disk.realPathOf(module)
  // A package of the workspace need not be installed.
  const own = packageNameOf(module, project.files)
  const names = own === undefined ? given : [...given, own]
  const [stem, folder] = [stemOf(target), dirname(target)]
  const stems = stem === 'index' ? [stem, basename(folder), '.', '..'] : [stem]
  const words = [...stems.filter((word) => !word.startsWith('.')), ...names]
  return (source) => {
    const { path, text } = source
    const isNear = stem === 'index' && path.startsWith(folder + sep)
    if (!isNear && !words.some((word) => text.includes(word))) return []
    const code = text.replace(COMMENT, ({ length }) => ' '.repeat(length))
    return [...code.matchAll(IMPORT)].flatMap(({ 0: end, 1: specifier = '', index: offset }) => {
      const last = basename(specifier).replace(/^[@#~]|\?.*/g, '')
      const isNamed = stems.includes(last) || stems.includes(stemOf(last))
      if (!isNamed && specifier.startsWith('.')) return []
      const found = project.resolve(specifier, path)
      const clause = (): string => code.slice(code.lastIndexOf('import', offset), offset) + end
      // Only a bundler can tell where it leads.
      const isLikely =
        found === undefined &&
        (isNamed || names.some((name) => clause().includes(name))) &&
        (specifier === own || !project.isPackage(specifier, path))
      return found === target || isLikely ? { source, specifier, offset } : []
    })
  }
}

export const stemOf = (path: string): string => basename(path, extname(path))

/** The imports of many files at once, each with a test of whether it may take in a file. */
export const patternsIn: Find<Hit & { takes: (target: string) => boolean }> = (source) =>
  Array.from(source.text.matchAll(PATTERN), ({ 0: call, index: offset }) => {
    const starts = [...call.matchAll(/["'`]([^"'`*${]*)/g)].filter((_, index) => index % 2 === 0)
    const types = /\.[({]?(?:vue|[cm]?[jt]sx?|json|md|s?css|svg|png|ya?ml)\b[^"'`/]*/.exec(call)
    const takes = (target: string): boolean =>
      (types?.[0].includes(extname(target).slice(1)) ?? true) &&
      starts.some(([, start = '']) =>
        start.startsWith('.')
          ? target.startsWith(resolve(dirname(source.path), start))
          : target.replaceAll(sep, '/').includes(start.replace(/^[^/]*/, '')),
      )
    return { source, offset, takes }
  })
