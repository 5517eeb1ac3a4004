// Binds names without a scope manager, which imported trees do not have.
import type { TSESTree } from '@typescript-eslint/utils'
import { remember } from './collections.ts'
import { type ClassNode, type FunctionNode, type Node, isFunction, parametersOf } from './nodes.ts'
import { holdsStatements, walk } from './walk.ts'

export type Declaration =
  | {
      readonly kind: 'variable'
      readonly node: TSESTree.VariableDeclarator
      readonly isConstant: boolean
      /** The collection, for the variable of a `for…of` or `for…in` loop. */
      readonly loop?: TSESTree.ForInStatement | TSESTree.ForOfStatement
    }
  | { readonly kind: 'parameter'; readonly node: Node; readonly index: number }
  | { readonly kind: 'function'; readonly node: FunctionNode }
  | { readonly kind: 'class'; readonly node: ClassNode }
  | { readonly kind: 'import'; readonly node: Node; readonly from: string; readonly name: string }
  | { readonly kind: 'opaque'; readonly node: Node }

export type Declarations = ReadonlyMap<string, Declaration>

/** The imported name of `import * as x`. */
export const NAMESPACE = '*'

const cache = new WeakMap<Node, Declarations>()

export function opensScope(node: Node): boolean {
  switch (node.type) {
    case 'BlockStatement':
    case 'CatchClause':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'SwitchStatement':
      return true
    default:
      return isFunction(node)
  }
}

/** What a program, function, block, loop or `catch` declares. A function includes its body. */
export function declarationsOf(node: Node): Declarations {
  return cache.get(node) ?? remember(cache, node, () => collect(node))
}

/** The statements that stand directly in a scope. */
export function statementsOf(node: Node): readonly Node[] {
  if (isFunction(node)) return node.body.type === 'BlockStatement' ? node.body.body : []
  if (node.type === 'SwitchStatement') return node.cases.flatMap(({ consequent }) => consequent)
  return node.type === 'Program' || node.type === 'BlockStatement' ? node.body : []
}

export function boundNames(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name]
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames)
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundNames)
    case 'Property':
      return boundNames(pattern.value)
    case 'AssignmentPattern':
      return boundNames(pattern.left)
    case 'RestElement':
      return boundNames(pattern.argument)
    case 'TSParameterProperty':
      return boundNames(pattern.parameter)
    default:
      return []
  }
}

export function exportedName(name: TSESTree.Identifier | TSESTree.StringLiteral): string {
  return name.type === 'Identifier' ? name.name : name.value
}

function collect(scope: Node): Declarations {
  const found = new Map<string, Declaration>()
  const declare = (pattern: Node | null, declaration: Declaration): void => {
    if (pattern?.type === 'Identifier') found.set(pattern.name, declaration)
    else for (const name of boundNames(pattern)) found.set(name, declaration)
  }
  const declareVariables = (
    { declarations, kind }: TSESTree.VariableDeclaration,
    loop?: TSESTree.ForInStatement | TSESTree.ForOfStatement,
  ): void => {
    for (const node of declarations) {
      declare(node.id, { kind: 'variable', node, isConstant: kind === 'const', loop })
    }
  }

  if (scope.type === 'FunctionExpression') declare(scope.id, { kind: 'function', node: scope })
  if (scope.type === 'CatchClause') declare(scope.param, { kind: 'opaque', node: scope })
  if (scope.type === 'ForStatement' && isLexical(scope.init)) declareVariables(scope.init)
  if (scope.type === 'ForInStatement' || scope.type === 'ForOfStatement') {
    if (isLexical(scope.left)) declareVariables(scope.left, scope)
  }

  const hoistsVar = scope.type === 'Program' || isFunction(scope)
  for (const statement of statementsOf(scope)) {
    const node = withoutExport(statement)
    if (node.type === 'VariableDeclaration') {
      if (hoistsVar || node.kind !== 'var') declareVariables(node)
    } else if (node.type === 'FunctionDeclaration') declare(node.id, { kind: 'function', node })
    else if (node.type === 'ClassDeclaration') declare(node.id, { kind: 'class', node })
    else if (node.type === 'TSEnumDeclaration') declare(node.id, { kind: 'opaque', node })
    else if (
      node.type === 'TSImportEqualsDeclaration' &&
      node.moduleReference.type === 'TSExternalModuleReference'
    ) {
      declare(node.id, {
        kind: 'import',
        node,
        from: node.moduleReference.expression.value,
        name: NAMESPACE,
      })
    } else if (node.type === 'ImportDeclaration') {
      const from = node.source.value
      for (const clause of node.specifiers) {
        found.set(clause.local.name, { kind: 'import', node, from, name: importedName(clause) })
      }
    } else if (hoistsVar && holdsStatements(node)) {
      walk(node, (inner) => {
        if (inner.type === 'VariableDeclaration' && inner.kind === 'var') declareVariables(inner)
        return holdsStatements(inner)
      })
    }
  }

  if (isFunction(scope)) {
    parametersOf(scope).forEach((node, index) => declare(node, { kind: 'parameter', node, index }))
  }
  return found
}

export function withoutExport(statement: Node): Node {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration'
  return (isExport && statement.declaration) || statement
}

function isLexical(node: Node | null): node is TSESTree.VariableDeclaration {
  return node?.type === 'VariableDeclaration' && node.kind !== 'var'
}

function importedName(clause: TSESTree.ImportClause): string {
  if (clause.type === 'ImportSpecifier') return exportedName(clause.imported)
  return clause.type === 'ImportDefaultSpecifier' ? 'default' : NAMESPACE
}

const types = new WeakMap<Node, ReadonlyMap<string, Node>>()

/** The interface, type alias or enum of this name at the top of a file. */
export function typeDeclaredIn(program: TSESTree.Program, name: string): Node | undefined {
  const isType = ({ type }: Node): boolean => /^TS(Interface|TypeAlias|Enum)Declaration$/.test(type)
  const index = (): Map<string, Node> =>
    new Map(
      program.body
        .map(withoutExport)
        .filter(isType)
        .map((node) => [boundNames('id' in node ? node.id : null).join(), node]),
    )
  return remember(types, program, index).get(name)
}
