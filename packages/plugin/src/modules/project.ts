// The files around the linted one.
import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { packageExport } from '../libraries/packages.ts'
import { type Export, exportsOf } from '../syntax/exports.ts'
import type { Source } from '../syntax/nodes.ts'
import type { Aliases } from './aliases.ts'
import { Disk, foldersAbove } from './disk.ts'
import { likeliestFirst, mayExport } from './hints.ts'
import { autoImportedFiles, defaultNameOf, isSuppliedByNuxt } from './nuxt.ts'
import { parse } from './parse.ts'
import { Resolver } from './resolve.ts'
import { readSources } from './sources.ts'

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies'] as const

type Manifest = Partial<Record<(typeof DEPENDENCY_FIELDS)[number], { vue?: unknown } | null>> | null

/** It lives for one linted file, so nothing that it remembers can go stale. */
export class Project {
  readonly #linted: Source
  readonly #disk = new Disk()
  readonly #resolver: Resolver
  readonly #sources = new Map<string, Source | undefined>()
  readonly #cwd: string
  #autoImportedFiles: string[][] | undefined

  constructor(linted: Source, aliases: Aliases, cwd: string) {
    this.#linted = linted
    this.#cwd = cwd
    this.#resolver = new Resolver(this.#disk, aliases, cwd)
  }

  load(specifier: string, importer: Source): Source | undefined {
    const path = this.#resolver.resolve(specifier, importer.path)
    return path === undefined ? undefined : this.#sourceAt(path)
  }

  /** The text of an imported file of the project, which costs far less than its tree. */
  textOf(specifier: string, importer: Source): string | undefined {
    const path = packageExport(specifier, 'default')
      ? undefined
      : this.#resolver.resolve(specifier, importer.path)
    return path === undefined ? undefined : this.#disk.read(path)
  }

  /** Looks through `export *` too. */
  findExport(module: Source, name: string): { source: Source; export: Export } | undefined {
    const visited = new Set([module])
    for (const source of visited) {
      const { named, stars } = exportsOf(source.program)
      const found = named.get(name)
      if (found) return { source, export: found }
      if (name === 'default') break
      const keyOf = (specifier: string): string => `${source.path}\0${specifier}`
      for (const specifier of likeliestFirst(stars, keyOf, name)) {
        const path = packageExport(specifier, name)
          ? undefined
          : this.#resolver.resolve(specifier, source.path)
        const next =
          path === undefined ? undefined : this.#ifMayExport(path, keyOf(specifier), name)
        const own = next && exportsOf(next.program).named.get(name)
        if (own) return { source: next, export: own }
        if (next) visited.add(next)
      }
    }
    return undefined
  }

  /** The file from which Nuxt imports a name, and what that file calls it. */
  autoImport(name: string): { source: Source; name: string } | undefined {
    if (isSuppliedByNuxt(name)) return undefined
    this.#autoImportedFiles ??= this.#resolver
      .layersOf(this.#linted.path)
      .map((layer) => autoImportedFiles(layer, this.#disk))
    for (const paths of this.#autoImportedFiles) {
      for (const path of likeliestFirst(paths, (key) => key, name)) {
        const source = this.#ifMayExport(path, path, name)
        if (source && this.findExport(source, name)) return { source, name }
      }
      const namesake = paths.find((path) => defaultNameOf(path) === name)
      const source = namesake === undefined ? undefined : this.#sourceAt(namesake)
      if (source) return { source, name: 'default' }
    }
    return undefined
  }

  /** How many other files were needed as trees. */
  get parsed(): number {
    return new Set([this.#linted, ...this.#sources.values()]).size - 1
  }

  get isSaved(): boolean {
    return this.#disk.isFile(this.#linted.path)
  }

  isLinted(path: string): boolean {
    return path === this.#linted.path
  }

  sources(): Map<string, string> | undefined {
    return readSources(this.#linted.path, this.#cwd, this.#disk)
  }

  /** The major version in the nearest `package.json` that names `vue`. */
  vueVersion(): number | undefined {
    for (const folder of foldersAbove(this.#linted.path)) {
      const manifest = parseManifest(this.#disk.read(join(folder, 'package.json')))
      const range = DEPENDENCY_FIELDS.map((field) => manifest?.[field]?.vue).find(
        (value) => typeof value === 'string',
      )
      if (range === undefined) continue
      // A library for both `^2.7 || ^3` has to work on 3.
      const majors = [...range.matchAll(/(?<![\d.<]|<\s)(\d+)/g)].map(([major]) => Number(major))
      const isOpenEnded = range.includes('>') && !range.includes('<')
      return majors.includes(2) && !majors.includes(3) && !isOpenEnded ? 2 : 3
    }
    return undefined
  }

  #ifMayExport(path: string, key: string, name: string): Source | undefined {
    const text = this.#disk.read(path)
    return text !== undefined && mayExport(key, text, name) ? this.#sourceAt(path) : undefined
  }

  #sourceAt(path: string): Source | undefined {
    // The text in the editor may differ from the saved one.
    if (this.#sources.size === 0)
      this.#sources
        .set(this.#linted.path, this.#linted)
        .set(realPathOf(this.#linted.path), this.#linted)
    if (!this.#sources.has(path)) {
      const text = this.#disk.read(path)
      this.#sources.set(path, text === undefined ? undefined : parse(path, text))
    }
    return this.#sources.get(path)
  }
}

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}

function parseManifest(text: string | undefined): Manifest {
  try {
    return JSON.parse(text ?? 'null') as Manifest
  } catch {
    return null
  }
}
