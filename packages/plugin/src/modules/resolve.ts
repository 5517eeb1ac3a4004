// From a specifier to a file of the project.
import { dirname, resolve } from 'node:path'
import type * as Oxc from 'oxc-resolver'
import { type Aliases, type Place, placeOf } from './aliases.ts'
import { type Disk, isInstalled } from './disk.ts'
import { Indexes } from './indexes.ts'
import { createResolver } from './native.ts'
import { EXTENSIONS, isDeclarationFile } from './parse.ts'

const OPTIONS: Oxc.NapiResolveOptions = {
  extensions: [...EXTENSIONS, '.d.ts'],
  extensionAlias: {
    '.js': ['.js', '.ts', '.tsx', '.d.ts'],
    '.jsx': ['.jsx', '.tsx'],
    '.mjs': ['.mjs', '.mts'],
    '.cjs': ['.cjs', '.cts'],
  },
  conditionNames: ['source', 'development', 'import', 'module', 'browser', 'require', 'default'],
  mainFields: ['source', 'module', 'main'],
}

const places = new Indexes<Place>()
let resolvers: Record<'plain' | 'withTsconfig', Oxc.ResolverFactory> | undefined

/** Resolves for one linted file. */
export class Resolver {
  readonly disk: Disk
  /** Whether each index is checked against the disk, however recently it was. */
  readonly isExact: boolean
  readonly #aliases: Aliases
  readonly #cwd: string
  readonly #paths = new Map<string, string | undefined>()
  #isFresh = false

  constructor(disk: Disk, aliases: Aliases, cwd: string, isExact = false) {
    this.disk = disk
    this.isExact = isExact
    this.#aliases = aliases
    this.#cwd = cwd
  }

  /** What its answers depend on, besides the disk. */
  get setup(): string {
    return JSON.stringify([this.#cwd, ...this.#aliases])
  }

  resolve(specifier: string, importer: string): string | undefined {
    const key = `${dirname(importer)}\0${specifier}`
    if (!this.#paths.has(key)) {
      let path = this.#find(specifier, importer)
      // To a bundler, `lib.d.ts` does not hide `lib/index.js`.
      if (path !== undefined && isDeclarationFile(path))
        path = this.#find(`${specifier}/index`, importer) ?? path
      this.#paths.set(key, path === undefined || isInstalled(path) ? undefined : path)
    }
    return this.#paths.get(key)
  }

  placeOf(path: string): Place {
    return places.get(this, dirname(path), '', ({ disk }) => placeOf(path, disk, this.#cwd))
  }

  #find(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith('.')) return this.#ask('plain', specifier, importer).path
    const configured = this.#throughAliases(this.#aliases, specifier, importer)
    if (configured !== undefined) return configured
    // The search for a tsconfig takes a bare `#` for the start of a URL's fragment.
    const escaped = importer.replaceAll('#', '\0#')
    const { error, path } = this.#ask('withTsconfig', specifier, escaped)
    if (path !== undefined) return path
    // Neither that escape nor a tsconfig that cannot be read may hide the packages.
    const isDoubtful = escaped !== importer || !error?.startsWith('Cannot find module')
    return (
      (specifier.includes('/')
        ? this.#throughAliases(this.placeOf(importer).conventions, specifier, importer)
        : undefined) ?? (isDoubtful ? this.#ask('plain', specifier, importer).path : undefined)
    )
  }

  #throughAliases(aliases: Aliases, specifier: string, importer: string): string | undefined {
    for (const [prefix, folders] of aliases) {
      if (specifier !== prefix && !specifier.startsWith(`${prefix}/`)) continue
      for (const folder of folders) {
        const target = resolve(this.#cwd, folder) + specifier.slice(prefix.length)
        const path = this.disk.isFolder(dirname(target))
          ? this.#ask('plain', target, importer).path
          : undefined
        if (path !== undefined) return path
      }
    }
    return undefined
  }

  #ask(kind: 'plain' | 'withTsconfig', specifier: string, importer: string): Oxc.ResolveResult {
    if (!resolvers) {
      const plain = createResolver(OPTIONS)
      // A clone shares what the other has seen of the disk.
      resolvers = { plain, withTsconfig: plain.cloneWithOptions({ ...OPTIONS, tsconfig: 'auto' }) }
    }
    // They remember missing files, and the very next lint must see a new one.
    if (!this.#isFresh) for (const resolver of Object.values(resolvers)) resolver.clearCache()
    this.#isFresh = true
    try {
      return resolvers[kind].resolveFileSync(importer, specifier)
    } catch {
      return {}
    }
  }
}
