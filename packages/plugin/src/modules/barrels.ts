// Which file behind an `export *` has a name.
import { packageExport } from '../libraries/packages.ts'
import { NAMESPACE } from '../syntax/declarations.ts'
import type { Outline } from './parse.ts'
import type { Files } from './view.ts'

export interface Barrel {
  /** For each name, the nearest file that exports it. */
  readonly owners: ReadonlyMap<string, string>
  readonly paths: ReadonlySet<string>
  /** The specifiers of the libraries that it passes on, as in `export * from 'lodash-es'`. */
  readonly libraries: readonly string[]
}

/** `stars` are those of an unsaved text. */
export function followStars(files: Files, barrel: string, stars?: readonly string[]): Barrel {
  const outlineOf = (path: string): Outline | undefined =>
    files.workspace.outlineOfExports(path, files.disk)
  const owners = new Map<string, string>()
  const libraries: string[] = []
  const visited = new Map([[barrel, stars ?? outlineOf(barrel)?.stars ?? []]])
  for (const [importer, specifiers] of visited) {
    for (const specifier of specifiers) {
      const isLibrary = packageExport(specifier, NAMESPACE) !== undefined
      if (isLibrary) libraries.push(specifier)
      const path = isLibrary ? undefined : files.resolve(specifier, importer)
      if (path === undefined || visited.has(path)) continue
      const { names = [], stars = [] } = outlineOf(path) ?? {}
      visited.set(path, stars)
      for (const name of names) if (name !== 'default' && !owners.has(name)) owners.set(name, path)
    }
  }
  return { owners, paths: new Set(visited.keys()), libraries }
}
