// The files around the linted one.
import { dirname, sep } from 'node:path'
import { packageExport } from '../libraries/packages.ts'
import { once, remember } from '../syntax/collections.ts'
import { NAMESPACE } from '../syntax/declarations.ts'
import { type Export, exportsOf } from '../syntax/exports.ts'
import type { Source } from '../syntax/nodes.ts'
import { layoutOf } from './aliases.ts'
import { type Barrel, followStars } from './barrels.ts'
import { declaredImports } from './declared-imports.ts'
import { isInstalled } from './disk.ts'
import { majorOf } from './manifest.ts'
import { scannedImports } from './nuxt-imports.ts'
import { type Find, type Hit, readSources, rootOf } from './sources.ts'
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
  readonly #options: Options
  readonly #sources = new Map<string, Source | undefined>()
  readonly #found = new Map<string, readonly Hit[] | undefined>()

  constructor(linted: Source, files: Files, options: Options = {}) {
    this.#linted = linted
    this.files = files
    this.#options = options
  }

  /** The project with each file in full, as the proof of a fix needs it. */
  linkedIn(files: Files): Project {
    return new Project(this.#linted, files, { ...this.#options, isLinked: true })
  }

  /** A bundler follows a symbolic link before it reads the imports, but its aliases stay the app's. */
  resolve(specifier: string, importer: string): string | undefined {
    const real = importer === this.#linted.path ? this.#realPath() : importer
    const isRelative = specifier.startsWith('.')
    return (
      (isRelative ? undefined : this.files.resolve(specifier, importer)) ??
      this.files.resolve(specifier, real)
    )
  }

  load(specifier: string, importer: Source): Source | undefined {
    return this.#sourceAt(this.resolve(specifier, importer.path))
  }

  open(path: string): Source | undefined {
    return this.#sourceAt(this.files.disk.realPathOf(path))
  }

  /** Looks through `export *` too. */
  findExport(module: Source, name: string): { source: Source; export: Export } | undefined {
    const exportIn = (source: Source | undefined): ReturnType<Project['findExport']> => {
      const found = source && exportsOf(source.program).named.get(name)
      return found && { source, export: found }
    }
    const own = exportIn(module)
    const barrel = own || name === 'default' ? undefined : this.barrelOf(module)
    if (!barrel) return own
    // The index has the saved text of the linted file.
    const unsaved = barrel.paths.has(this.#realPath()) ? this.#linted : undefined
    return exportIn(this.#sourceAt(barrel.owners.get(name))) ?? exportIn(unsaved)
  }

  barrelOf(module: Source): Barrel | undefined {
    if (exportsOf(module.program).stars.length === 0) return undefined
    return module === this.#linted ? this.#ownBarrel() : this.files.index(followStars, module.path)
  }

  /** Where the names with no import come from, in the words of a generated declaration file. */
  readonly declared = once(() => this.files.index(declaredImports, dirname(this.#linted.path)))

  /** The files of the project from which a name may be imported by itself, and what they call it. */
  autoImports(name: string): { path: string; name: string }[] {
    const [app] = this.#layout().layers
    const scanned = app && this.files.index(scannedImports, app.root).get(name)
    const declared = this.declared().get(name)
    if (!declared) return scanned ? [scanned] : []
    const { from, importer } = declared
    if (packageExport(from, NAMESPACE) || isInstalled(from)) return []
    const path = this.files.resolve(from, importer)
    // The export may have moved since the declarations were generated.
    const moved = scanned && from.startsWith('.') ? [scanned] : []
    return path === undefined ? moved : [{ path, name: declared.name }, ...moved]
  }

  autoImport(global: string): { source: Source; name: string } | undefined {
    for (const { name, path } of this.autoImports(global)) {
      const source = this.#sourceAt(path)
      if (source && this.findExport(source, name)) return { source, name }
    }
    return undefined
  }

  /** The files that were needed as trees, with the linted one. */
  get paths(): string[] {
    return [this.#linted.path, ...this.#sources.keys()]
  }

  /** What `find` gives for each file of the app, the linted one first. `undefined` if they are too many. */
  search<Found extends Hit>(key: string, find: Find<Found>): readonly Found[] | undefined {
    return remember(this.#found, key, () => {
      const app = this.#app()
      const saved = app.texts && remember(app.found, key, () => app.texts?.flatMap(find) ?? [])
      const others = saved?.filter(({ source }) => source.path !== this.#linted.path)
      return others && [...find(this.#linted), ...others]
    }) as Found[] | undefined
  }

  /** As opposed to a file of the project behind an alias that we do not know. */
  isPackage(specifier: string, importer: string): boolean {
    const [name = specifier] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier) ?? []
    return (
      packageExport(specifier, NAMESPACE) !== undefined ||
      majorOf([name], importer, this.files) !== undefined
    )
  }

  /** By the nearest `package.json` that names Vue or Nuxt. A library for both has to work on 3. */
  readonly isVue2 = once(
    () =>
      (this.#options.vueVersion ?? majorOf(['vue', 'nuxt'], this.#linted.path, this.files)) === 2,
  )

  readonly #realPath = once(() => this.files.disk.realPathOf(this.#linted.path))
  readonly #layout = once(() => this.files.index(layoutOf, dirname(this.#linted.path)))
  readonly #ownBarrel = once(() =>
    followStars(this.files, this.#linted.path, exportsOf(this.#linted.program).stars),
  )

  /** The saved texts of all files, and what has been found in them. */
  readonly #app = once(() => {
    const [{ files }, { path }] = [this, this.#linted]
    const root = rootOf(path, files.setup.cwd, files.disk)
    const layers = this.#layout().layers.map((layer) => layer.root)
    const roots = [root, ...layers.filter((layer) => !layer.startsWith(root + sep))]
    const read = (folder: string) =>
      files.remember([folder, ...roots].join('\0'), () => ({
        texts: readSources(files, folder, roots),
        found: new Map<string, Hit[]>(),
      }))
    const app = read('')
    return app.texts?.some((it) => it.path === path) === false ? read(dirname(path) + sep) : app
  })

  #sourceAt(path: string | undefined): Source | undefined {
    if (path === undefined) return undefined
    // The text in the editor may differ from the saved one.
    if (path === this.#linted.path || path === this.#realPath()) return this.#linted
    const { parse, parseLinked } = this.files.workspace
    return remember(this.#sources, path, () =>
      (this.#options.isLinked ? parseLinked : parse)(path, this.files.disk),
    )
  }
}
