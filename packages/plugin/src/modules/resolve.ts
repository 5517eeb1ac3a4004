// From a specifier to a file of the project.
import { dirname, resolve, sep } from 'node:path'
import type * as Oxc from 'oxc-resolver'
import { once, remember } from '../syntax/collections.ts'
import { type Aliases, layoutOf } from './aliases.ts'
import { attempt, isInstalled } from './disk.ts'
import { createResolver } from './native.ts'
import { EXTENSIONS, isDeclarationFile } from './parse.ts'
import type { Files } from './view.ts'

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

/** What the target of an import depends on, besides the disk. */
export interface Setup {
  readonly cwd: string
  readonly aliases: Aliases
  /** Both, as one text. */
  readonly key: string
}

type Resolvers = Record<'plain' | 'withTsconfig', Oxc.ResolverFactory>

export function createResolvers(): Resolvers {
  const plain = createResolver(OPTIONS)
  // A clone shares what the other has seen of the disk.
  return { plain, withTsconfig: plain.cloneWithOptions({ ...OPTIONS, tsconfig: 'auto' }) }
}

/** Resolves for one view of the disk. */
export class Resolver {
  readonly #files: Files
  readonly #paths = new Map<string, Map<string, string | undefined>>()
  /** They remember missing files, and a new view must see a new one. */
  readonly #resolvers = once(() => {
    const resolvers = this.#files.workspace.resolvers()
    for (const resolver of Object.values(resolvers)) resolver.clearCache()
    return resolvers
  })

  constructor(files: Files) {
    this.#files = files
  }

  readonly resolve: Files['resolve'] = (specifier, importer) =>
    remember(
      remember(this.#paths, this.#keyOf(importer), () => new Map()),
      specifier,
      () => {
        let path = this.#find(specifier, importer)
        // To a bundler, `lib.d.ts` does not hide `lib/index.js`.
        if (path !== undefined && isDeclarationFile(path))
          path = this.#find(`${specifier}/index`, importer) ?? path
        return path === undefined || isInstalled(path) ? undefined : path
      },
    )

  /** The files of a folder resolve alike, unless a tsconfig tells them apart, as by `.spec.ts`. */
  #keyOf(importer: string): string {
    const name = importer.lastIndexOf(sep)
    return importer.slice(0, name + 1) + importer.slice(importer.indexOf('.', name))
  }

  #find(specifier: string, importer: string): string | undefined {
    if (specifier.startsWith('.')) return this.#ask('plain', specifier, importer).path
    const configured = this.#throughAliases(this.#files.setup.aliases, specifier, importer)
    if (configured !== undefined) return configured
    // The search for a tsconfig takes a bare `#` for the start of a URL's fragment.
    const escaped = importer.replaceAll('#', '\0#')
    const { error, path } = this.#ask('withTsconfig', specifier, escaped)
    if (path !== undefined) return path
    // Neither that escape nor a tsconfig that cannot be read may hide the packages.
    const isDoubtful = escaped !== importer || !error?.startsWith('Cannot find module')
    return (
      (/^(?!@[a-z]).*\//.test(specifier)
        ? this.#throughAliases(
            this.#files.index(layoutOf, dirname(importer)).conventions,
            specifier,
            importer,
          )
        : undefined) ?? (isDoubtful ? this.#ask('plain', specifier, importer).path : undefined)
    )
  }

  #throughAliases(aliases: Aliases, specifier: string, importer: string): string | undefined {
    for (const [prefix, folders] of aliases) {
      if (specifier !== prefix && !specifier.startsWith(`${prefix}/`)) continue
      for (const folder of folders) {
        const target = resolve(this.#files.setup.cwd, folder) + specifier.slice(prefix.length)
        const path = this.#files.disk.isFolder(dirname(target))
          ? this.#ask('plain', target, importer).path
          : undefined
        if (path !== undefined) return path
      }
    }
    return undefined
  }

  #ask(kind: keyof Resolvers, specifier: string, importer: string): Oxc.ResolveResult {
    const resolver = this.#resolvers()[kind]
    return attempt(() => resolver.resolveFileSync(importer, specifier)) ?? {}
  }
}
