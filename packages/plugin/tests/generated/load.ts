// Loads a generated program. Nothing is bundled: that would cost more than the runs.
import { startApp, type App } from '../support/app.ts'
import type { Files } from '../support/case-files.ts'
import { compileComponent } from '../support/single-file-component.ts'

type Exports = Record<string, unknown>
type Module = (require: (specifier: string) => unknown, exports: Exports, globals: object) => void

/**
 * All files stand in one folder, each after those that it imports. Each call of the result
 * evaluates them anew, with `globals` as the values of `globalNames`.
 */
export function load(files: Files, globalNames: string[] = []): (globals?: object) => App {
  const modules = Object.entries(files).map(([path, text]) => {
    const code = path.endsWith('.vue') ? compileComponent(text, path).code : text
    return { path, evaluate: toModule(code, globalNames) }
  })
  return (globals = {}) =>
    startApp(({ require, register }) => {
      const loaded: Record<string, Exports> = {}
      for (const { path, evaluate } of modules) {
        const exports = (loaded[`./${path}`] = {})
        evaluate((specifier) => loaded[specifier] ?? require(specifier), exports, globals)
        register(path, exports)
      }
    })
}

/** Handles only the forms of `import` and `export` that the generators and Vue's compiler write. */
function toModule(code: string, globalNames: string[]) {
  const exported = [...code.matchAll(/^\s*export (?:const|function) (\w+)/gm)].map(
    ([, name]) => name,
  )
  const body = code
    .replace(/^\s*import (\w+) from /gm, 'import { default as $1 } from ')
    .replace(
      /^\s*import (\{.*\}) from (.*)$/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = require(${from});`,
    )
    .replace(/^\s*export default /m, 'exports.default = ')
    .replace(/^\s*export /gm, '')
  return new Function(
    'require',
    'exports',
    'globals',
    `'use strict'
    const { ${globalNames.join()} } = globals;
    ${body}
    Object.assign(exports, { ${exported.join()} })`,
  ) as Module
}
