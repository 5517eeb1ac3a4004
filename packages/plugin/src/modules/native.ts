// The two native libraries. Each is loaded on first use, and at once, since rules cannot await.
import { createRequire } from 'node:module'
import type * as Parser from 'oxc-parser'
import type * as Resolver from 'oxc-resolver'
import { attempt } from './disk.ts'

/** `program` and `module` are only built when they are read. */
type Parse = (
  path: string,
  code: string,
  options: Parser.ParserOptions,
) => Pick<Parser.ParseResult, 'errors' | 'module' | 'program'>

/** The native module under oxc-parser, which gives the tree as JSON. */
interface Binding {
  parseSync: (
    ...request: Parameters<Parse>
  ) => Omit<ReturnType<Parse>, 'program'> & { program: string }
}

const require = createRequire(import.meta.url)
let parser: Parse | undefined

export const parseNatively: Parse = (...request) => (parser ??= loadParser())(...request)

export function createResolver(options: Resolver.NapiResolveOptions): Resolver.ResolverFactory {
  try {
    return new (require('oxc-resolver') as typeof Resolver).ResolverFactory(options)
  } catch (error) {
    throw brokenInstall('oxc-resolver', error)
  }
}

/** Going on without imports would miss bugs and report guesses, and look like a clean run. */
function brokenInstall(name: string, cause: unknown): Error {
  return new Error(
    `eslint-plugin-pinia-getters-no-array-mutations cannot load ${name}, which it needs to follow imports. ` +
      `Its native binding for ${process.platform}-${process.arch} is an optional dependency. ` +
      'Delete node_modules and install again on this machine, without `--omit=optional` or `--no-optional`. ' +
      'If that does not help, the lockfile lacks the binding: delete it as well.',
    { cause },
  )
}

function loadParser(): Parse {
  try {
    return (require('oxc-parser') as typeof Parser).parseSync
  } catch (error) {
    const binding = loadBinding()
    if (!binding) throw brokenInstall('oxc-parser', error)
    return (...request) => {
      const result = binding.parseSync(...request)
      return {
        errors: result.errors,
        get module() {
          return result.module
        },
        get program() {
          return (JSON.parse(result.program) as { node: Parser.Program }).node
        },
      }
    }
  }
}

/** Under Yarn Plug'n'Play, `require` cannot load the ES modules in oxc-parser's archive. */
function loadBinding(): Binding | undefined {
  const requireThere = attempt(() => createRequire(require.resolve('oxc-parser/package.json')))
  const manifest = requireThere?.('./package.json') as { optionalDependencies?: object } | undefined
  return Object.keys(manifest?.optionalDependencies ?? {})
    .map((name) => attempt(() => requireThere?.(name) as Binding))
    .find(Boolean)
}
