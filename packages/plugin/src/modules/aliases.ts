// The aliases that Nuxt, Quasar and the usual Vite set-up declare in code, which we never run.
import { basename, dirname, join, sep } from 'node:path'
import { foldersInPackage } from './manifest.ts'
import { type Layer, layersOf } from './nuxt.ts'
import { SCRIPT_EXTENSIONS } from './parse.ts'
import type { Files } from './view.ts'

/** Prefixes of specifiers, each with the folders that it may stand for. */
export type Aliases = ReadonlyMap<string, readonly string[]>

/** Where the files of a folder stand. */
export interface Layout {
  /** The folder of its `package.json`, or else where ESLint runs. */
  readonly root: string
  /** The folders named `src` between the two. */
  readonly sources: readonly string[]
  readonly layers: readonly Layer[]
  readonly conventions: Aliases
}

/** Where `@/` and `~/` usually lead, from the folder of a `package.json`. */
const SOURCE_FOLDERS = ['/src', '', '/app', '/resources/js']
/** Each is a folder of `src`. */
const OF_QUASAR = ['boot', 'components', 'layouts', 'pages', 'stores']

/** A folder without any of these is in the same place as its parent. */
const MARKS = ['package.json', '.config', ...SCRIPT_EXTENSIONS.map((end) => `nuxt.config${end}`)]

export function layoutOf(files: Files, folder: string): Layout {
  const { disk, setup } = files
  const isMarked = basename(folder) === 'src' || MARKS.some((name) => disk.has(folder, name))
  if (!isMarked && dirname(folder) !== folder) return files.index(layoutOf, dirname(folder))
  const path = join(folder, 'any')
  const folders = foldersInPackage(path, disk)
  const root = folders.find((folder) => disk.has(folder, 'package.json')) ?? setup.cwd
  const sources = folders.filter((folder) => folder.startsWith(root) && basename(folder) === 'src')
  const layout = { root, sources, layers: layersOf(path, files) }
  return { ...layout, conventions: conventionsOf(path, layout) }
}

function conventionsOf(
  importer: string,
  { layers, root, sources }: Omit<Layout, 'conventions'>,
): Aliases {
  // Inside a layer, Nuxt tries the layer's own folders first.
  const [own] = layers
    .filter((layer) => importer.startsWith(layer.root + sep))
    .sort((a, b) => b.root.length - a.root.length)
  const ordered = own ? [own, ...layers.filter((layer) => layer !== own)] : layers
  const sourceFolders = [
    ...ordered.map(({ sourceFolder }) => sourceFolder),
    ...sources,
    ...SOURCE_FOLDERS.map((name) => root + name),
  ]
  const roots = [...ordered.map((layer) => layer.root), root]
  return new Map([
    ['@', sourceFolders],
    ['~', sourceFolders],
    ['/@', sourceFolders],
    ['@@', roots],
    ['~~', roots],
    ['#shared', [...layers.map(({ sharedFolder }) => sharedFolder), `${root}/shared`]],
    ...layers.map((layer): [string, string[]] => [`#layers/${layer.name}`, [layer.root]]),
    ['src', [`${root}/src`]],
    ['/src', [...sources, `${root}/src`]],
    ['app', [root]],
    ...OF_QUASAR.map((name): [string, string[]] => [name, [`${root}/src/${name}`]]),
  ])
}
