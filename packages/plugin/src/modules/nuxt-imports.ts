// What Nuxt imports by itself from the folders of an app.
import { extname, resolve } from 'node:path'
import { followStars } from './barrels.ts'
import { optionOf } from './config-file.ts'
import type { Disk } from './disk.ts'
import { glob } from './glob.ts'
import { type Layer, layersOfApp } from './nuxt.ts'
import { SCRIPT_EXTENSIONS } from './parse.ts'
import type { Files } from './view.ts'

/** For each name, a file and what that file calls it. */
type Scanned = ReadonlyMap<string, { readonly path: string; readonly name: string }>
type Pattern = readonly [folder: string, pattern: string]

const IGNORED = /(?:\.(?:d|spec|stories|test)\.\w+|[/\\]-[^/\\]*)$/

export function scannedImports(files: Files, root: string): Scanned {
  const layers = files.index(layersOfApp, root)
  const [app] = layers
  if (!app) return new Map()
  const stores = layers.map(({ config }) => optionOf(config, 'pinia.storesDirs')).find(Boolean)
  const patterns = layers.toReversed().flatMap((layer) => patternsOf(layer, app, stores))
  return scan(patterns, files)
}

function patternsOf(layer: Layer, app: Layer, stores = ['stores']): Pattern[] {
  const { config, sharedFolder, sourceFolder } = layer
  if (optionOf(config, 'imports.scan')?.[0] === 'false') return []
  const placed = (pattern: string): Pattern => {
    const [, alias, rest = pattern] = /^([~@]{1,2}|#shared)\/(.*)/.exec(pattern) ?? []
    if (alias === '#shared') return [app.sharedFolder, rest]
    return [alias ? (alias.length === 1 ? app.sourceFolder : app.root) : sourceFolder, rest]
  }
  return [
    [sourceFolder, 'composables'],
    [sourceFolder, 'utils'],
    [sharedFolder, 'utils'],
    ...[...(optionOf(config, 'imports.dirs') ?? []), ...stores].map(placed),
    // Up to @pinia/nuxt 0.11.2, these start at the root.
    ...stores.filter((it) => it.startsWith('./')).map((it): Pattern => [app.root, it]),
  ]
}

/** Of two namesakes the later one wins, as in Nuxt. */
function scan(patterns: readonly Pattern[], files: Files): Scanned {
  const { disk, workspace } = files
  const scanned = new Map<string, { path: string; name: string }>()
  for (const found of patterns.flatMap((pattern) => scriptsAt(pattern, disk))) {
    const path = disk.realPathOf(found)
    const { names = [], stars = [] } = workspace.outlineOfExports(path, disk) ?? {}
    for (const [name, owner] of followStars(files, path, stars).owners)
      scanned.set(name, { path: owner, name })
    for (const name of names)
      scanned.set(name === 'default' ? defaultNameOf(found) : name, { path, name })
  }
  return scanned
}

/** A folder stands for the files at its top, and so does `folder/*`. */
function scriptsAt([folder, pattern]: Pattern, disk: Disk): string[] {
  return glob(folder, pattern.replace(/\/\*$/, ''), disk)
    .flatMap((path) =>
      disk.isFolder(path) ? disk.list(path).map(({ name }) => resolve(path, name)) : path,
    )
    .filter((path) => SCRIPT_EXTENSIONS.includes(extname(path)) && !IGNORED.test(path))
    .sort()
}

/** A default export goes by the name of its file, in camel case. */
function defaultNameOf(path: string): string {
  const [, name = ''] = /([^/\\]+?)(?:[/\\]index)?\.\w+$/.exec(path) ?? []
  return name
    .replace(/[-_.](\w)/g, (_, letter: string) => letter.toUpperCase())
    .replace(/^./, (first) => first.toLowerCase())
}
