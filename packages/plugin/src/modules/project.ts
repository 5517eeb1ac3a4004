// The files around the linted one.
import { dirname, sep } from 'node:path'
import { packageExport } from '../libraries/packages.ts'
import { once, remember } from '../syntax/collections.ts'
import { NAMESPACE } from '../syntax/declarations.ts'
import { type Export, exportsOf } from '../syntax/exports.ts'
import { isPackageName } from '../syntax/guesses.ts'
import type { Source } from '../syntax/nodes.ts'
import { type Layout, layoutOf } from './aliases.ts'
import { type Barrel, followStars } from './barrels.ts'
import { type DeclaredImport, declaredImports } from './declared-imports.ts'
import { type Disk, isInstalled } from './disk.ts'
import { type Importer, type Lead, importersOf, patternsIn } from './importers.ts'
import { majorOf, packageNameOf } from './manifest.ts'
import { scannedImports } from './nuxt-imports.ts'
import { type Texts, readSources, rootOf } from './sources.ts'
import type { Files } from './view.ts'

interface Options {
  readonly vueVersion?: number | undefined
  /** Whether other files come with their templates and `parent` links. */
  readonly isLinked?: true
}

/** It lives for one linted file, so nothing that it remembers can go stale. */
export class Project {
  readonly files: Files
  readonly #linted: Source
  readonly #disk: Disk
  readonly #options: Options
  readonly #sources = new Map<string, Source | undefined>()
  readonly #importers = new Map<string, Importer[]>()
  #isVue2: boolean | undefined
  #ownBarrel: Barrel | undefined
  #patterns: ReturnType<typeof patternsIn> | undefined
  #declared: ReturnType<typeof declaredImports> | undefined

  constructor(linted: Source, files: Files, options: Options = {}) {
    this.#linted = linted
    this.#disk = files.disk
    this.files = files
    this.#options = options
  }

  /** The project as the disk has it right now, with each file in full. A fix rests on this view. */
  anew(): Project {
    return new Project(this.#linted, this.files.anew(), { ...this.#options, isLinked: true })
  }

  load(specifier: string, importer: Source): Source | undefined {
    return this.#sourceAt(this.#resolve(specifier, importer.path))
  }

  /** Looks through `export *` too. */
  findExport(module: Source, name: string): { source: Source; export: Export } | undefined {
    const exportIn = (source: Source | undefined): ReturnType<Project['findExport']> => {
      const found = source && exportsOf(source.program).named.get(name)
      return found && { source, export: found }
    }
    const own = exportIn(module)
    const barrel = own || name === 'default' ? undefined : this.#barrelOf(module)
    if (!barrel) return own
    // The index has the saved text of the linted file.
    const unsaved = barrel.paths.has(this.#realPath) ? this.#linted : undefined
    return exportIn(this.#sourceAt(barrel.owners.get(name))) ?? exportIn(unsaved)
  }

  /** The specifiers of the libraries that a module passes on with `export *`. */
  librariesBehind(module: Source): readonly string[] {
    return this.#barrelOf(module)?.libraries ?? []
  }

  /** Where a name with no import comes from, in the words of a generated declaration file. */
  declaredImport(name: string): DeclaredImport | undefined {
    return this.#declaredImports.get(name)
  }

  /** The file of the project from which a name is imported by itself, and what that file calls it. */
  autoImport(name: string): { source: Source; name: string } | undefined {
    const declared = this.declaredImport(name)
    if (declared) {
      const { from, importer } = declared
      if (packageExport(from, NAMESPACE) || isInstalled(from)) return undefined
      const source = this.#sourceAt(this.files.resolve(from, importer))
      if (source && this.findExport(source, declared.name)) return { source, name: declared.name }
      // Otherwise the export has moved since the declarations were generated.
      if (!from.startsWith('.')) return undefined
    }
    const scanned = this.#scanned?.get(name)
    const source = this.#sourceAt(scanned?.path)
    return scanned && source && { source, name: scanned.name }
  }

  /** As `autoImport`, without a look into the file. */
  pathOfAutoImport(name: string): string | undefined {
    const { from, importer } = this.declaredImport(name) ?? {}
    if (!from || !importer) return this.#scanned?.get(name)?.path
    return isPackageName(from) ? undefined : this.files.resolve(from, importer)
  }

  /** The files that were needed as trees, with the linted one. */
  get paths(): string[] {
    return [this.#linted.path, ...this.#sources.keys()]
  }

  open(path: string): Source | undefined {
    return this.#sourceAt(this.#disk.realPathOf(path))
  }

  /** The texts of all files of the app, or `undefined` if they are too many. */
  readonly texts = once((): Texts | undefined => {
    const { path, text } = this.#linted
    const root = rootOf(path, this.files.setup.cwd, this.#disk)
    const layers = this.#layout.layers.map((layer) => layer.root)
    const roots = [root, ...layers.filter((layer) => !layer.startsWith(root + sep))]
    return readSources(roots, path, this.files)?.set(path, text)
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
      (this.#options.vueVersion ?? majorOf(['vue', 'nuxt'], this.#linted.path, this.#disk)) === 2)
  }

  #barrelOf(module: Source): Barrel | undefined {
    const { stars } = exportsOf(module.program)
    if (stars.length === 0) return undefined
    if (module !== this.#linted) return this.files.index(followStars, module.path)
    return (this.#ownBarrel ??= followStars(this.files, module.path, stars))
  }

  get #declaredImports(): ReturnType<typeof declaredImports> {
    return (this.#declared ??= declaredImports(this.#layout, this.files))
  }

  get #scanned(): ReturnType<typeof scannedImports> | undefined {
    const [app] = this.#layout.layers
    return app && this.files.index(scannedImports, app.root)
  }

  get #layout(): Layout {
    return this.files.index(layoutOf, dirname(this.#linted.path))
  }

  get #realPath(): string {
    return this.#disk.realPathOf(this.#linted.path)
  }

  /** A bundler follows a symbolic link before it reads the imports, but its aliases stay the app's. */
  #resolve(specifier: string, importer: string): string | undefined {
    const real = importer === this.#linted.path ? this.#realPath : importer
    const throughApp = specifier.startsWith('.')
      ? undefined
      : this.files.resolve(specifier, importer)
    return throughApp ?? this.files.resolve(specifier, real)
  }

  #sourceAt(path: string | undefined): Source | undefined {
    if (path === undefined) return undefined
    // The text in the editor may differ from the saved one.
    if (path === this.#linted.path || path === this.#realPath) return this.#linted
    return remember(this.#sources, path, () => {
      const { parse, parseLinked } = this.files.workspace
      const text = this.#disk.read(path)
      return text === undefined ? text : (this.#options.isLinked ? parseLinked : parse)(path, text)
    })
  }
}
