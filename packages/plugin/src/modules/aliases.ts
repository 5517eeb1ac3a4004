// The aliases that Nuxt, Quasar and the usual Vite set-up declare in code, which we never run.
import { basename } from 'node:path'
import { type Disk, foldersAbove } from './disk.ts'
import type { Layer } from './nuxt.ts'

/** Prefixes of specifiers, each with the folders that it may stand for. */
export type Aliases = ReadonlyMap<string, readonly string[]>

export const CONVENTIONAL = /^(?:[@~]{1,2}|src|stores|#shared)\//

/** Where `@/` and `~/` usually lead, from the folder of a `package.json`. */
const SOURCE_FOLDERS = ['/src', '', '/app', '/resources/js']

export function conventionsOf(
  importer: string,
  layers: readonly Layer[],
  disk: Disk,
  cwd: string,
): Aliases {
  const folders = foldersAbove(importer)
  const project = folders.find((folder) => disk.isFile(`${folder}/package.json`)) ?? cwd
  const sources = [
    ...layers.flatMap(({ sourceFolders }) => sourceFolders),
    ...folders.filter((folder) => folder.startsWith(project) && basename(folder) === 'src'),
    ...SOURCE_FOLDERS.map((name) => project + name),
  ]
  const roots = [...layers.map(({ root }) => root), project]
  return new Map([
    ['@', sources],
    ['~', sources],
    ['@@', roots],
    ['~~', roots],
    ['#shared', roots.map((root) => `${root}/shared`)],
    ['src', [`${project}/src`]],
    ['stores', [`${project}/src/stores`]],
  ])
}
