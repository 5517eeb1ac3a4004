// The functions that a file hands to a composable, whose computeds and watchers then run them.
import type { TSESTree } from '@typescript-eslint/utils'
import { isClosure } from '../domain/values.ts'
import { declarationsOf } from '../syntax/declarations.ts'
import { type FunctionNode, type Node, isFunction, unwrap } from '../syntax/nodes.ts'
import { nameOf, parentOf } from '../syntax/parents.ts'
import { resultsOf } from '../syntax/walk.ts'
import { isPlainlyHarmless, storeAround } from './computeds.ts'
import { type Entry, callEntry } from './entry.ts'
import type { SourceFile } from './file.ts'

/** Adds them to the `entries` that a file has of its own. */
export function withComposables(entries: readonly Entry[], file: SourceFile): Entry[] {
  const isNew = (node: Node): boolean => entries.every((entry) => entry.node !== node)
  const handed = file.candidates.calls('composable').flatMap((call) =>
    call.arguments
      .flatMap((argument) => functionsIn(argument, file))
      .filter((node) => givesResult(node) && !isPlainlyHarmless(file, node) && isNew(node))
      .flatMap((node) => entryOf(file, call, node) ?? []),
  )
  return [...entries, ...handed]
}

/** An argument that is a function, or the functions among its options. */
function functionsIn(argument: Node, file: SourceFile): FunctionNode[] {
  const given = unwrap(argument)
  const declared =
    given.type === 'Identifier' ? declarationsOf(file.source.program).get(given.name) : undefined
  const node = declared?.kind === 'variable' ? declared.node.init : (declared?.node ?? given)
  if (node && isFunction(node)) return [node]
  return given.type === 'ObjectExpression'
    ? given.properties.flatMap((it) => (it.type === 'Property' ? functionsIn(it.value, file) : []))
    : []
}

/** As opposed to a handler. */
const givesResult = ({ async, body }: FunctionNode): boolean =>
  !async && resultsOf(body).some(({ type }) => !/^(Assignment|Update)Expression$/.test(type))

function entryOf(
  file: SourceFile,
  call: TSESTree.CallExpression,
  node: FunctionNode,
): Entry | undefined {
  const closure = file.closureOf(node)
  if (!file.screen.functionMayAct(closure)) return undefined
  const { machine } = file
  const { scope } = file.siteOf(call)
  const store = storeAround(scope)
  // A package takes an accessor among its options to read it while deriving.
  const isAccessor =
    (parentOf(node) as Partial<TSESTree.Property> | undefined)?.kind === 'get' &&
    !file.valueOf(call.callee).some(isClosure)
  const run = (): void => {
    if (isAccessor) return machine.observe(callEntry(file, closure), 'deep')
    machine.run.isDeriving = false
    machine.evaluate(call, scope)
  }
  return { kind: store ? 'getter' : 'computed', name: nameOf(call), node, run, store }
}
