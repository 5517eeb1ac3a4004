// The files around the linted one.
import { packageExport } from '../libraries/packages.ts'
import { NAMESPACE } from '../syntax/declarations.ts'
import { type Export, exportsOf } from '../syntax/exports.ts'
import type { Source } from '../syntax/nodes.ts'
import type { Aliases } from './aliases.ts'
import { barrelOf } from './barrels.ts'
import { type DeclaredImport, declaredImports } from './declared-imports.ts'
import { Disk, isInstalled } from './disk.ts'
import { startLinting } from './indexes.ts'
import { majorOf } from './manifest.ts'
import { scannedImports } from './nuxt-imports.ts'
import { parse } from './parse.ts'
import { Resolver } from './resolve.ts'
import { readSources } from './sources.ts'

export interface ValidSettings {
  readonly aliases: Aliases
  readonly vueVersion: number | undefined
}

/** It lives for one linted file, so nothing that it remembers can go stale. */
export class Project {
  readonly #linted: Source
  readonly #disk = new Disk()
  readonly #resolver: Resolver
  readonly #sources = new Map<string, Source | undefined>()
  readonly #settings: ValidSettings
  readonly #cwd: string
  #isVue2: boolean | undefined
  #declared: ReturnType<typeof declaredImports> | undefined
  #scanned: ReturnType<typeof scannedImports> | undefined

  constructor(linted: Source, settings: ValidSettings, cwd: string) {
    this.#linted = linted
    this.#settings = settings
    this.#cwd = cwd
    this.#resolver = new Resolver(this.#disk, settings.aliases, cwd)
    startLinting(linted.path)
  }

  load(specifier: string, importer: Source): Source | undefined {
    return this.#sourceAt(this.#resolve(specifier, importer.path))
  }

  /** The text of an imported file of the project, which costs far less than its tree. */
  textOf(specifier: string, importer: Source): string | undefined {
    const path = packageExport(specifier, 'default')
      ? undefined
      : this.#resolve(specifier, importer.path)
    return path === undefined ? undefined : this.#disk.read(path)
  }

  /** Looks through `export *` too. */
  findExport(module: Source, name: string): { source: Source; export: Export } | undefined {
    const exportIn = (source: Source | undefined): ReturnType<Project['findExport']> => {
      const found = source && exportsOf(source.program).named.get(name)
      return found && { source, export: found }
    }
    const own = exportIn(module)
    const barrel = own || name === 'default' ? undefined : barrelOf(module, this.#resolver)
    if (!barrel) return own
    // The index has the saved text of the linted file.
    const unsaved = barrel.paths.has(this.#realPath) ? this.#linted : undefined
    return exportIn(this.#sourceAt(barrel.owners.get(name))) ?? exportIn(unsaved)
  }

  /** The specifiers of the libraries that a module passes on with `export *`. */
  librariesBehind(module: Source): readonly string[] {
    return barrelOf(module, this.#resolver)?.libraries ?? []
  }

  /** Where a name with no import comes from, in the words of a generated declaration file. */
  declaredImport(name: string): DeclaredImport | undefined {
    this.#declared ??= declaredImports(this.#resolver.placeOf(this.#linted.path), this.#resolver)
    return this.#declared.get(name)
  }

  /** The file of the project from which a name is imported by itself, and what that file calls it. */
  autoImport(name: string): { source: Source; name: string } | undefined {
    const declared = this.declaredImport(name)
    if (declared) {
      const { from, importer } = declared
      if (packageExport(from, NAMESPACE) || isInstalled(from)) return undefined
      const source = this.#sourceAt(this.#resolver.resolve(from, importer))
      if (source && this.findExport(source, declared.name)) return { source, name: declared.name }
      // Otherwise the export has moved since the declarations were generated.
      if (!from.startsWith('.')) return undefined
    }
    const resolver = this.#resolver
    this.#scanned ??= scannedImports(resolver.placeOf(this.#linted.path).layers, resolver)
    const scanned = this.#scanned.get(name)
    const source = this.#sourceAt(scanned?.path)
    return scanned && source && { source, name: scanned.name }
  }

  /** How many other files were needed as trees. */
  get parsed(): number {
    return new Set([this.#linted, ...this.#sources.values()]).size - 1
  }

  get isSaved(): boolean {
    return this.#disk.isFile(this.#linted.path)
  }

  isLinted(path: string): boolean {
    return path === this.#linted.path || path === this.#realPath
  }

  sources(): ReadonlyMap<string, string> | undefined {
    return readSources(this.#linted.path, this.#cwd, this.#resolver)
  }

  /** By the nearest `package.json` that names Vue or Nuxt. A library for both has to work on 3. */
  get isVue2(): boolean {
    return (this.#isVue2 ??=
      (this.#settings.vueVersion ?? majorOf(['vue', 'nuxt'], this.#linted.path, this.#disk)) === 2)
  }

  get #realPath(): string {
    return this.#disk.realPathOf(this.#linted.path)
  }

  /** A bundler follows a symbolic link before it reads the imports, but its aliases stay the app's. */
  #resolve(specifier: string, importer: string): string | undefined {
    const real = importer === this.#linted.path ? this.#realPath : importer
    const throughApp = specifier.startsWith('.')
      ? undefined
      : this.#resolver.resolve(specifier, importer)
    return throughApp ?? this.#resolver.resolve(specifier, real)
  }

  #sourceAt(path: string | undefined): Source | undefined {
    if (path === undefined) return undefined
    // The text in the editor may differ from the saved one.
    if (path === this.#linted.path || path === this.#realPath) return this.#linted
    if (!this.#sources.has(path)) {
      const text = this.#disk.read(path)
      this.#sources.set(path, text === undefined ? undefined : parse(path, text))
    }
    return this.#sources.get(path)
  }
}
