// The files around the linted one.
import { sep } from 'node:path'
import { packageExport } from '../libraries/packages.ts'
import { once, remember } from '../syntax/collections.ts'
import { NAMESPACE } from '../syntax/declarations.ts'
import { type Export, exportsOf } from '../syntax/exports.ts'
import type { Source } from '../syntax/nodes.ts'
import type { Aliases } from './aliases.ts'
import { barrelOf } from './barrels.ts'
import { type DeclaredImport, declaredImports } from './declared-imports.ts'
import { Disk, isInstalled } from './disk.ts'
import { type Importer, type Lead, importersOf, patternsIn } from './importers.ts'
import { startLinting } from './indexes.ts'
import { parseLinked } from './linked-tree.ts'
import { majorOf, packageNameOf } from './manifest.ts'
import { scannedImports } from './nuxt-imports.ts'
import { parse } from './parse.ts'
import { Resolver } from './resolve.ts'
import { type Texts, readSources, rootOf } from './sources.ts'

export interface ValidSettings {
  readonly aliases: Aliases
  readonly vueVersion: number | undefined
}

/** It lives for one linted file, so nothing that it remembers can go stale. */
export class Project {
  readonly #linted: Source
  readonly #disk: Disk
  readonly #resolver: Resolver
  readonly #sources = new Map<string, Source | undefined>()
  readonly #importers = new Map<string, Importer[]>()
  readonly #settings: ValidSettings
  readonly #cwd: string
  readonly #parse: typeof parse
  #isVue2: boolean | undefined
  #patterns: ReturnType<typeof patternsIn> | undefined
  #declared: ReturnType<typeof declaredImports> | undefined
  #scanned: ReturnType<typeof scannedImports> | undefined

  constructor(linted: Source, settings: ValidSettings, cwd: string, disk?: Disk) {
    const isExact = disk !== undefined
    this.#disk = disk ?? new Disk()
    this.#linted = linted
    this.#parse = isExact ? parseLinked : parse
    this.#settings = settings
    this.#cwd = cwd
    this.#resolver = new Resolver(this.#disk, settings.aliases, cwd, isExact)
    if (!isExact) startLinting(linted.path)
  }

  /** The project as the disk has it right now, with each file in full. A fix rests on this view. */
  anew(): Project {
    return new Project(this.#linted, this.#settings, this.#cwd, this.#disk)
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

  open(path: string): Source | undefined {
    return this.#sourceAt(this.#disk.realPathOf(path))
  }

  /** The texts of all files of the app, or `undefined` if they are too many. */
  readonly texts = once((): Texts | undefined => {
    const { path, text } = this.#linted
    const root = rootOf(path, this.#cwd, this.#disk)
    const layers = this.#resolver.placeOf(path).layers.map((layer) => layer.root)
    const roots = [root, ...layers.filter((layer) => !layer.startsWith(root + sep))]
    return readSources(roots, path, this.#resolver)?.set(path, text)
  })

  importersOf({ path }: Source, names: readonly string[]): Importer[] {
    return remember(this.#importers, [path, ...names].join(), () =>
      this.#findImporters(path, names),
    )
  }

  #findImporters(path: string, names: readonly string[]): Importer[] {
    const [texts, target] = [this.texts() ?? new Map<string, string>(), this.#disk.realPathOf(path)]
    // A package of the workspace need not be installed.
    const own = packageNameOf(path, this.#disk)
    const lead: Lead = (specifier, importer) =>
      this.#resolve(specifier, importer) ??
      (specifier !== own && this.isPackage(specifier, importer) ? specifier : undefined)
    return [
      ...importersOf(target, own === undefined ? names : [...names, own], texts, lead),
      ...(this.#patterns ??= patternsIn(texts)).filter(({ takes }) => takes(target)),
    ]
  }

  /** Whether any name may be in use without an import. */
  readonly hasAutoImports = once(() =>
    [...(this.texts() ?? [])].some(
      ([path, text]) => /nuxt\.|\.config\./.test(path) && /nuxt|auto-?import/i.test(path + text),
    ),
  )

  /** As opposed to a file of the project behind an alias that we do not know. */
  isPackage(specifier: string, importer: string): boolean {
    const [name = specifier] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier) ?? []
    return (
      packageExport(specifier, NAMESPACE) !== undefined ||
      majorOf([name], importer, this.#disk) !== undefined
    )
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
      this.#sources.set(path, text === undefined ? undefined : this.#parse(path, text))
    }
    return this.#sources.get(path)
  }
}
