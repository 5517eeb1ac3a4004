// oxc-parser is loaded on first use, and it has to be at once, since rules cannot await.
import { createRequire } from 'node:module'
import type { TSESTree } from '@typescript-eslint/utils'
import type * as Oxc from 'oxc-parser'

type Parse = (
  path: string,
  code: string,
  options: Oxc.ParserOptions,
) => TSESTree.Program | undefined

/** The native module under oxc-parser, which gives the tree as JSON. */
interface Binding {
  parseSync: (...request: Parameters<Parse>) => { errors: unknown[]; program: string }
}

const require = createRequire(import.meta.url)
let loaded: Parse | undefined

/** Gives no tree for code with a syntax error. */
export const parseNatively: Parse = (...request) => (loaded ??= load())(...request)

function load(): Parse {
  try {
    const { parseSync } = require('oxc-parser') as typeof Oxc
    return (...request) => {
      const result = parseSync(...request)
      return result.errors.length > 0 ? undefined : (result.program as unknown as TSESTree.Program)
    }
  } catch (error) {
    const binding = loadBinding()
    if (!binding)
      process.emitWarning(
        `eslint-plugin-pinia-getters-no-array-mutations follows no imports, as it cannot load oxc-parser: ${String(error)}`,
      )
    return (...request) => {
      const result = binding?.parseSync(...request)
      return result?.errors.length === 0
        ? (JSON.parse(result.program) as { node: TSESTree.Program }).node
        : undefined
    }
  }
}

/** Under Yarn Plug'n'Play, `require` cannot load the ES modules in oxc-parser's archive. */
function loadBinding(): Binding | undefined {
  const attempt = <Module>(get: () => Module): Module | undefined => {
    try {
      return get()
    } catch {
      return undefined
    }
  }
  const requireThere = attempt(() => createRequire(require.resolve('oxc-parser/package.json')))
  const manifest = requireThere?.('./package.json') as { optionalDependencies?: object } | undefined
  return Object.keys(manifest?.optionalDependencies ?? {})
    .map((name) => attempt(() => requireThere?.(name) as Binding))
    .find(Boolean)
}
