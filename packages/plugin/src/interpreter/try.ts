import type { TSESTree } from '@typescript-eslint/utils'
import { Junction } from '../domain/journal.ts'
import type { Scope } from '../domain/scope.ts'
import { doubt } from '../domain/state.ts'
import { isFunction, unwrap } from '../syntax/nodes.ts'
import { someNode } from '../syntax/walk.ts'
import type { Machine } from './machine.ts'
import { enterScope, updateVariable } from './variables.ts'

const MAX_TARGETED_STATEMENTS = 2

export function executeTry(
  machine: Machine,
  { block, finalizer, handler }: TSESTree.TryStatement,
  outer: Scope,
): void {
  const { journal, run } = machine
  const [caught, end] = [new Junction(journal), new Junction(journal)]
  const awaits = someNode(
    block,
    ({ type }) => type === 'AwaitExpression',
    (node) => !isFunction(node),
  )
  // What fails in a block that awaits is taken to be the awaited work, so `catch` runs later.
  const failsAtOnce = !awaits || run.options.mode !== 'sync'

  if (handler)
    run.handlers.push({
      caught,
      isTargeted: !awaits && block.body.length <= MAX_TARGETED_STATEMENTS,
    })
  const scope = enterScope(machine, block, outer)
  for (const statement of block.body) {
    if (failsAtOnce) caught.arrive()
    machine.execute(statement, scope)
  }
  if (handler) {
    run.handlers.pop()
    end.jump()
    if (caught.resume()) {
      doubtFallback(machine, block, outer)
      machine.execute(handler.body, enterScope(machine, handler, outer))
    }
    end.merge()
  }
  if (!finalizer) return
  if (journal.isReachable) return machine.execute(finalizer, outer)
  // Every path has left, but each runs the `finally` block on its way.
  if (caught.resume()) machine.execute(finalizer, outer)
  journal.isReachable = false
}

/** In `try { return copy(value) } catch { return value }` the author hopes never to get there. */
function doubtFallback(
  machine: Machine,
  { body: [only, ...others] }: TSESTree.BlockStatement,
  scope: Scope,
): void {
  const result = only?.type === 'ReturnStatement' && others.length === 0 ? only.argument : undefined
  let argument = result && unwrap(result)
  if (argument?.type !== 'CallExpression') return
  while (argument?.type === 'CallExpression') argument = argument.arguments[0]
  if (argument)
    updateVariable(machine, unwrap(argument), scope, (value) =>
      doubt(value, ({ type }) => type !== 'store'),
    )
}
