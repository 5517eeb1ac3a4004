// From a specifier to a file of the project.
import { createRequire } from 'node:module'
import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import type * as Oxc from 'oxc-resolver'
import { type Disk, foldersAbove } from './disk.ts'
import { type Layer, layersOf } from './nuxt.ts'
import { EXTENSIONS } from './parse.ts'

/** Prefixes of specifiers, each with the folders that it may stand for. */
export type Aliases = ReadonlyMap<string, readonly string[]>

const OPTIONS: Oxc.NapiResolveOptions = {
  extensions: EXTENSIONS,
  extensionAlias: {
    '.js': ['.js', '.ts', '.tsx'],
    '.jsx': ['.jsx', '.tsx'],
    '.mjs': ['.mjs', '.mts'],
    '.cjs': ['.cjs', '.cts'],
  },
  conditionNames: ['source', 'development', 'import', 'module', 'browser', 'require', 'default'],
  mainFields: ['source', 'module', 'main'],
}

/** Where `@/` and `~/` usually lead, from the folder of a `package.json`. */
const SOURCE_FOLDERS = ['src', '.', 'app', 'resources/js']

let resolvers: Record<'plain' | 'withTsconfig', Oxc.ResolverFactory> | undefined

/** Resolves for one linted file. */
export class Resolver {
  readonly #disk: Disk
  readonly #aliases: Aliases
  readonly #cwd: string
  readonly #layers = new Map<string, readonly Layer[]>()
  readonly #paths = new Map<string, string | undefined>()
  #isFresh = false

  constructor(disk: Disk, aliases: Aliases, cwd: string) {
    this.#disk = disk
    this.#aliases = aliases
    this.#cwd = cwd
  }

  resolve(specifier: string, importer: string): string | undefined {
    const key = `${dirname(importer)}\0${specifier}`
    if (!this.#paths.has(key)) {
      const path = this.#find(specifier, importer)
      this.#paths.set(
        key,
        path === undefined || /[/\\]node_modules[/\\]/.test(path) ? undefined : path,
      )
    }
    return this.#paths.get(key)
  }

  layersOf(path: string): readonly Layer[] {
    let layers = this.#layers.get(dirname(path))
    if (!layers) this.#layers.set(dirname(path), (layers = layersOf(path, this.#disk)))
    return layers
  }

  #find(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith('.') || isAbsolute(specifier))
      return this.#ask('plain', specifier, importer)?.path
    const configured = this.#throughAliases(this.#aliases, specifier, importer)
    if (configured !== undefined) return configured
    const answer = this.#ask('withTsconfig', specifier, importer)
    // A tsconfig that cannot be read must not hide the packages.
    const isBroken = answer?.error !== undefined && !answer.error.startsWith('Cannot find module')
    const path = isBroken ? this.#ask('plain', specifier, importer)?.path : answer?.path
    if (path !== undefined || !/^(?:[@~]{1,2}|src|stores|#shared)\//.test(specifier)) return path
    return this.#throughAliases(this.#conventions(importer), specifier, importer)
  }

  #throughAliases(aliases: Aliases, specifier: string, importer: string): string | undefined {
    for (const [prefix, folders] of aliases) {
      if (specifier !== prefix && !specifier.startsWith(`${prefix}/`)) continue
      for (const folder of folders) {
        const path = this.#ask(
          'plain',
          resolve(this.#cwd, folder) + specifier.slice(prefix.length),
          importer,
        )?.path
        if (path !== undefined) return path
      }
    }
    return undefined
  }

  /** The aliases that Nuxt, Quasar and the usual Vite set-up declare in code, which we never run. */
  #conventions(importer: string): Aliases {
    const layers = this.layersOf(importer)
    const folders = foldersAbove(importer)
    const project =
      folders.find((folder) => this.#disk.isFile(join(folder, 'package.json'))) ?? this.#cwd
    const sources = [
      ...layers.flatMap(({ sourceFolders }) => sourceFolders),
      ...folders.filter((folder) => folder.startsWith(project) && basename(folder) === 'src'),
      ...SOURCE_FOLDERS.map((name) => join(project, name)),
    ]
    const roots = [...layers.map(({ root }) => root), project]
    return new Map([
      ['@', sources],
      ['~', sources],
      ['@@', roots],
      ['~~', roots],
      ['#shared', roots.map((root) => join(root, 'shared'))],
      ['src', [join(project, 'src')]],
      ['stores', [join(project, 'src/stores')]],
    ])
  }

  #ask(
    kind: 'plain' | 'withTsconfig',
    specifier: string,
    importer: string,
  ): Oxc.ResolveResult | undefined {
    try {
      resolvers ??= createResolvers()
      // They remember missing files, and the very next lint must see a new one.
      if (!this.#isFresh) for (const resolver of Object.values(resolvers)) resolver.clearCache()
      this.#isFresh = true
      return resolvers[kind].resolveFileSync(importer, specifier)
    } catch {
      return undefined
    }
  }
}

function createResolvers(): NonNullable<typeof resolvers> {
  const { ResolverFactory } = createRequire(import.meta.url)('oxc-resolver') as typeof Oxc
  return {
    plain: new ResolverFactory(OPTIONS),
    withTsconfig: new ResolverFactory({ ...OPTIONS, tsconfig: 'auto' }),
  }
}
