// From a specifier to a file of the project.
import { createRequire } from 'node:module'
import { dirname, isAbsolute, resolve } from 'node:path'
import type * as Oxc from 'oxc-resolver'
import { type Aliases, CONVENTIONAL, conventionsOf } from './aliases.ts'
import type { Disk } from './disk.ts'
import { type Layer, layersOf } from './nuxt.ts'
import { EXTENSIONS } from './parse.ts'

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

let resolvers: Record<'plain' | 'withTsconfig', Oxc.ResolverFactory> | undefined

/** Resolves for one linted file. */
export class Resolver {
  readonly #disk: Disk
  readonly #aliases: Aliases
  readonly #cwd: string
  readonly #layers = new Map<string, readonly Layer[]>()
  readonly #paths = new Map<string, string | undefined>()
  readonly #conventions = new Map<string, Aliases>()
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
    if (answer?.path !== undefined) return answer.path
    const byConvention = CONVENTIONAL.test(specifier)
      ? this.#throughAliases(this.#conventionsFor(importer), specifier, importer)
      : undefined
    // A tsconfig that cannot be read must not hide the packages.
    const isBroken = answer?.error?.startsWith('Cannot find module') === false
    return byConvention ?? (isBroken ? this.#ask('plain', specifier, importer)?.path : undefined)
  }

  #conventionsFor(importer: string): Aliases {
    let aliases = this.#conventions.get(dirname(importer))
    if (!aliases)
      this.#conventions.set(
        dirname(importer),
        (aliases = conventionsOf(importer, this.layersOf(importer), this.#disk, this.#cwd)),
      )
    return aliases
  }

  #throughAliases(aliases: Aliases, specifier: string, importer: string): string | undefined {
    for (const [prefix, folders] of aliases) {
      if (specifier !== prefix && !specifier.startsWith(`${prefix}/`)) continue
      for (const folder of folders) {
        const target = resolve(this.#cwd, folder) + specifier.slice(prefix.length)
        const path = this.#disk.isFolder(dirname(target))
          ? this.#ask('plain', target, importer)?.path
          : undefined
        if (path !== undefined) return path
      }
    }
    return undefined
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
