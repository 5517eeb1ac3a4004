import type { TSESTree } from '@typescript-eslint/utils'
import { NAMESPACE, boundNames, exportedName } from './declarations.ts'
import { type Node, lastName, spell } from './nodes.ts'

export type Export =
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'expression'; readonly node: Node }
  | { readonly kind: 'import'; readonly from: string; readonly name: string }

export interface Exports {
  readonly named: ReadonlyMap<string, Export>
  /** The specifiers of `export * from`. */
  readonly stars: readonly string[]
}

/** The name under which `module.exports = …` is listed. */
export const COMMON_JS = 'module.exports'

const cache = new WeakMap<Node, Exports>()

export function exportsOf(program: TSESTree.Program): Exports {
  let exports = cache.get(program)
  if (!exports) {
    const stars = program.body.flatMap((node) =>
      node.type === 'ExportAllDeclaration' && !node.exported ? [node.source.value] : [],
    )
    cache.set(program, (exports = { named: new Map(program.body.flatMap(exportsIn)), stars }))
  }
  return exports
}

function exportsIn(statement: Node): [string, Export][] {
  switch (statement.type) {
    case 'ExportAllDeclaration':
      return statement.exported
        ? [
            [
              exportedName(statement.exported),
              { kind: 'import', from: statement.source.value, name: NAMESPACE },
            ],
          ]
        : []
    case 'ExportDefaultDeclaration':
      return [['default', { kind: 'expression', node: statement.declaration }]]
    case 'ExportNamedDeclaration': {
      const { declaration, source, specifiers } = statement
      if (declaration) return namesOf(declaration).map((name) => [name, { kind: 'variable', name }])
      return specifiers.map(({ exported, local }) => {
        const name = exportedName(local)
        return [
          exportedName(exported),
          source ? { kind: 'import', from: source.value, name } : { kind: 'variable', name },
        ]
      })
    }
    case 'ExpressionStatement': {
      if (statement.expression.type !== 'AssignmentExpression') return []
      const { left, right } = statement.expression
      const target = spell(left) ?? ''
      const name =
        target === COMMON_JS
          ? COMMON_JS
          : /^(module\.)?exports\.[^.]+$/.test(target)
            ? lastName(left)
            : undefined
      return name === undefined ? [] : [[name, { kind: 'expression', node: right }]]
    }
    default:
      return []
  }
}

function namesOf(declaration: Node): string[] {
  if (declaration.type === 'VariableDeclaration')
    return declaration.declarations.flatMap(({ id }) => boundNames(id))
  return 'id' in declaration ? boundNames(declaration.id) : []
}

export function isExported(name: string, program: TSESTree.Program): boolean {
  return [...exportsOf(program).named.values()].some(
    (exported) => exported.kind === 'variable' && exported.name === name,
  )
}
