// Nuxt's layers and their folders, found without its generated files and without running its config.
import { basename, dirname, resolve } from 'node:path'
import type { Source } from '../syntax/nodes.ts'
import { optionOf } from './config-file.ts'
import { type Disk, foldersAbove, isInstalled } from './disk.ts'
import { foldersInPackage, majorOf } from './manifest.ts'
import { SCRIPT_EXTENSIONS } from './parse.ts'
import type { Files } from './view.ts'

export interface Layer {
  readonly name: string
  readonly root: string
  readonly sourceFolder: string
  readonly sharedFolder: string
  readonly config: Source | undefined
}

/** What Nuxt 3 kept in `app/`, before that became the source folder. */
const NO_SOURCE = /^(?:spa-loading-template\.html$|router\.options)/

/** The app that a file is part of, and then its layers. Of two namesakes, the earlier one wins. */
export function layersOf(path: string, files: Files): Layer[] {
  const { disk } = files
  const nearest = foldersInPackage(path, disk).find((folder) => configIn(folder, disk))
  if (nearest === undefined) return []
  // It may itself be a layer of an app further up.
  const outer = foldersAbove(nearest).filter(
    (folder) => disk.isFile(`${folder}/package.json`) || disk.isFolder(`${folder}/layers`),
  )
  for (const root of outer.reverse()) {
    const layers = files.index(layersOfApp, root)
    if (layers.some((layer) => layer.root === nearest)) return layers
  }
  return files.index(layersOfApp, nearest)
}

export function layersOfApp(files: Files, app: string): Layer[] {
  const { disk, workspace } = files
  const layers = new Map<string, Layer>()
  const add = (root: string): void => {
    const path = layers.has(root) ? undefined : configIn(root, disk)
    if (path === undefined) return
    const config = workspace.parse(path, disk)
    const [srcDir] = optionOf(config, 'srcDir') ?? []
    const appConfig = layers.get(app)?.config ?? config
    layers.set(root, {
      name: optionOf(config, '$meta.name')?.[0] ?? basename(root),
      root,
      sourceFolder: resolve(root, srcDir ?? (usesAppFolder(root, appConfig, files) ? 'app' : '')),
      sharedFolder: resolve(root, optionOf(config, 'dir.shared')?.[0] ?? 'shared'),
      config,
    })
    const local = root === app ? disk.list(resolve(root, 'layers')).map(({ name }) => name) : []
    for (const name of local.sort((a, b) => b.localeCompare(a))) add(resolve(root, 'layers', name))
    for (const source of optionOf(config, 'extends') ?? []) add(folderOfLayer(source, root, disk))
  }
  add(app)
  return [...layers.values()].filter(({ root }) => root === app || !isInstalled(root))
}

function configIn(root: string, disk: Disk): string | undefined {
  const find = (folder: string, stem: string): string | undefined => {
    const extension = SCRIPT_EXTENSIONS.find((end) => disk.has(folder, stem + end))
    return extension && resolve(folder, stem + extension)
  }
  return (
    find(root, 'nuxt.config') ??
    (disk.has(root, '.config') ? find(`${root}/.config`, 'nuxt') : undefined)
  )
}

function usesAppFolder(root: string, appConfig: Source | undefined, files: Files): boolean {
  if (files.disk.list(`${root}/app`).every(({ name }) => NO_SOURCE.test(name))) return false
  const asked = Number(optionOf(appConfig, 'future.compatibilityVersion')?.[0])
  return asked >= 4 || (majorOf(['nuxt'], appConfig?.path ?? root, files) ?? Infinity) >= 4
}

/** An entry of `extends` is a folder, its config file, or a package, as of the same monorepo. */
function folderOfLayer(source: string, root: string, disk: Disk): string {
  const candidates = [
    resolve(root, source.replace(/^[~@]{1,2}\//, '')),
    ...[root, ...foldersAbove(root)].map((folder) => resolve(folder, 'node_modules', source)),
  ]
  const found = disk.realPathOf(candidates.find((path) => disk.statsOf(path)) ?? root)
  return disk.isFile(found) ? dirname(found) : found
}
