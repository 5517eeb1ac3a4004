// Which file behind an `export *` has a name.
import { packageExport } from '../libraries/packages.ts'
import { NAMESPACE } from '../syntax/declarations.ts'
import { exportsOf } from '../syntax/exports.ts'
import type { Source } from '../syntax/nodes.ts'
import { type Files, Indexes } from './indexes.ts'
import { outlineOfExports } from './parse.ts'
import type { Resolver } from './resolve.ts'

export interface Barrel {
  /** For each name, the nearest file that exports it. */
  readonly owners: ReadonlyMap<string, string>
  readonly paths: ReadonlySet<string>
  /** The specifiers of the libraries that it passes on, as in `export * from 'lodash-es'`. */
  readonly libraries: readonly string[]
}

const barrels = new Indexes<Barrel>()

export function barrelOf({ path, program, text }: Source, resolver: Resolver): Barrel | undefined {
  const { stars } = exportsOf(program)
  if (stars.length === 0) return undefined
  return barrels.get(resolver, path, text, (files) => followStars(path, stars, files))
}

export function followStars(barrel: string, stars: readonly string[], files: Files): Barrel {
  const owners = new Map<string, string>()
  const libraries: string[] = []
  const visited = new Map([[barrel, stars]])
  for (const [importer, specifiers] of visited) {
    for (const specifier of specifiers) {
      const isLibrary = packageExport(specifier, NAMESPACE) !== undefined
      if (isLibrary) libraries.push(specifier)
      const path = isLibrary ? undefined : files.resolve(specifier, importer)
      if (path === undefined || visited.has(path)) continue
      const outline = outlineOfExports(path, files.disk.read(path) ?? '')
      visited.set(path, outline.stars)
      for (const name of outline.names) {
        if (name !== 'default' && !owners.has(name)) owners.set(name, path)
      }
    }
  }
  return { owners, paths: new Set(visited.keys()), libraries }
}
