// The names in a module whose use may act, although it looks harmless where it stands.
import type { TSESTree } from '@typescript-eslint/utils'
import { packageExport } from '../libraries/packages.ts'
import { importsIn } from '../modules/importers.ts'
import type { Project } from '../modules/project.ts'
import type { Files } from '../modules/view.ts'
import { activeAccessorsIn } from '../syntax/accessors.ts'
import { append } from '../syntax/collections.ts'
import { NAMESPACE, declarationsOf } from '../syntax/declarations.ts'
import { holdsClassComponent, mayBringCode } from '../syntax/guesses.ts'
import { type Source, textOf } from '../syntax/nodes.ts'
import { cloningNames, namedIn } from './cloners.ts'

export interface ModuleFacts {
  /** Reading such a member runs code. */
  readonly accessors: ReadonlySet<unknown>
  /** The functions that may hand an argument to a cloner. */
  readonly cloners: ReadonlySet<unknown>
}

/** A component hands no values to the file that shows it. */
const NO_MODULE = /\.(?:css|json|png|s[ac]ss|svg|vue)$|\?/

/** The facts of what a file imports, or takes from an auto-import in one of its `calls`. */
export function factsNear(
  { path, program }: Source,
  calls: readonly TSESTree.CallExpression[],
  project: Project,
): ModuleFacts[] {
  const { files } = project
  const facts = new Set<ModuleFacts>()
  const add = (module: string | undefined): void => {
    if (module) for (const found of files.index(factsAround, module)) facts.add(found)
  }
  for (const node of program.body)
    if (node.type === 'ImportDeclaration') add(moduleAt(files, node.source.value, path))
  for (const call of calls) {
    if (call.callee.type !== 'Identifier') continue
    const { name } = call.callee
    const specifier = name === 'require' && call.arguments[0] && textOf(call.arguments[0])
    if (specifier) add(moduleAt(files, specifier, path))
    else if (/^[a-z]/.test(name) && mayBringCode(name) && !declarationsOf(program).has(name))
      add(project.autoImports(name)[0]?.path)
  }
  return [...facts]
}

/** The facts of a module and of those that it builds on, where there are any. */
function factsAround(files: Files, path: string): readonly ModuleFacts[] {
  const own = files.index(factsOfModule, path)
  const all = new Set<ModuleFacts>([own])
  for (const [module, specifiers] of own.imports) {
    const imported = specifiers.flatMap((specifier) => {
      const found = moduleAt(files, specifier, module)
      return found === undefined ? [] : files.index(factsOfModule, found)
    })
    for (const facts of imported) all.add(facts)
    const seeds = [...new Set(imported)].flatMap(({ cloners }) => [...cloners])
    if (seeds.length > 0)
      all.add({ accessors: new Set(), cloners: new Set(clonersIn(files, module, seeds)) })
  }
  return [...all].filter(({ accessors, cloners }) => accessors.size + cloners.size > 0)
}

function moduleAt(files: Files, specifier: string, importer: string): string | undefined {
  if (NO_MODULE.test(specifier) || packageExport(specifier, NAMESPACE)) return undefined
  return files.resolve(specifier, importer)
}

/** Of a module and all that it passes on. One without a call is a barrel, or has only types. */
function factsOfModule(
  files: Files,
  path: string,
): ModuleFacts & { imports: Map<string, string[]> } {
  const [accessors, cloners] = [new Set(), new Set()]
  const imports = new Map<string, string[]>()
  const modules = new Set([path])
  for (const module of modules) {
    const text = files.disk.read(module) ?? ''
    for (const name of plainAccessorsIn(text)) accessors.add(name)
    for (const name of clonersIn(files, module, [])) cloners.add(name)
    for (const { clause, specifier } of importsIn(text)) {
      if (clause.startsWith('export') || !text.includes('('))
        modules.add(moduleAt(files, specifier, module) ?? path)
      else if (mayBringCode(clause)) append(imports, module, specifier)
    }
  }
  return { accessors, cloners, imports }
}

/** Those of a class component are its computeds. */
export function plainAccessorsIn(text: string): ReadonlySet<string> {
  const names = activeAccessorsIn(text)
  return names.size > 0 && holdsClassComponent(text) ? new Set() : names
}

/** A module that names no cloner need not be parsed. */
function clonersIn(files: Files, path: string, helpers: unknown[]): unknown[] {
  const named = namedIn(files.disk.read(path) ?? '', helpers)
  const source = named.length > 0 ? files.workspace.parse(path, files.disk) : undefined
  return source ? cloningNames(source.program, named) : []
}
