// Entries made of the code around a node of interest, wherever it stands, with unknown arguments.
import { summarize } from '../screen/summary.ts'
import { statementsOf, withoutExport } from '../syntax/declarations.ts'
import { type FunctionNode, type Node, contains } from '../syntax/nodes.ts'
import { callGiven, enclosingFunction, nameOf, parentOf } from '../syntax/parents.ts'
import { ancestorsOf } from '../syntax/walk.ts'
import { type Entry, callEntry } from './entry.ts'
import type { SourceFile } from './file.ts'

/**
 * The pieces of code whose run may reach a node, outermost first. A callback is best run by the
 * code that hands it over, and runs alone only if that code does not call it.
 */
export function codeAround(file: SourceFile, node: Node): Node[] {
  const pieces: Node[] = []
  for (let inner = node; ;) {
    const outer = enclosingFunction(inner)
    if (!outer || file.machine.lazyScopes.get(outer)?.store)
      return [...setUpCodeAround(file, inner, outer), ...pieces]
    pieces.unshift(outer)
    const isInline = callGiven(outer) !== undefined || parentOf(outer)?.type === 'CallExpression'
    if (!isInline) return pieces
    inner = outer
  }
}

/** The statement or initialiser at the top of a file or of a store's setup that holds a node. */
function setUpCodeAround(
  { source }: SourceFile,
  node: Node,
  outer: FunctionNode | undefined,
): Node[] {
  const statements = new Set(statementsOf(outer ?? source.program))
  const found = ancestorsOf(source.program, node).find((ancestor) => statements.has(ancestor))
  const statement = found && withoutExport(found)
  if (statement?.type !== 'VariableDeclaration') return statement ? [statement] : []
  return statement.declarations.flatMap(({ init }) => (init && contains(init, node) ? init : []))
}

export function functionEntry(
  file: SourceFile,
  node: FunctionNode,
  isScreened: boolean,
): Entry | undefined {
  const closure = file.closureOf(node)
  const context = file.contextOf(node)
  if (isScreened && !file.screen.functionMayAct(closure, context)) return undefined
  return {
    kind: 'function',
    name: nameOf(node),
    node,
    run: () => void callEntry(file, closure, context),
  }
}

export function statementEntry(
  file: SourceFile,
  node: Node,
  isScreened: boolean,
): Entry | undefined {
  const { machine } = file
  if (
    isScreened &&
    !file.screen.mayAct(summarize(node, file.isAccessor), () => file.siteOf(node).scope)
  )
    return undefined
  const run = (): void => {
    const { scope } = file.siteOf(node)
    if (node.type.endsWith('Statement')) machine.execute(node, scope)
    else machine.evaluate(node, scope)
  }
  return { kind: 'function', name: undefined, node, run }
}
