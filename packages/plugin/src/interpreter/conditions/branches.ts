// Sends the paths of a condition to the branches that they can reach.
import { Junction } from '../../domain/journal.ts'
import type { Site } from '../../domain/runtime.ts'
import type { Scope } from '../../domain/scope.ts'
import { NOTHING, UNKNOWN, type Value, constant, join } from '../../domain/values.ts'
import { type Node, unwrap } from '../../syntax/nodes.ts'
import type { Machine } from '../machine.ts'
import { guardOf } from './guards.ts'
import { truthiness } from './narrow.ts'
import type { Guard } from './refine.ts'

/** The values of a condition on the path that goes on, and on the other. */
type Outcomes = readonly [passed: Value, failed: Value]

/** Goes on where the condition has the wanted outcome, and sends the other path to `otherwise`. */
export function follow(
  machine: Machine,
  node: Node,
  scope: Scope,
  wanted: boolean,
  otherwise: Junction,
): Outcomes {
  const { journal } = machine
  const { branch } = journal
  const outcomes = followParts(machine, node, scope, wanted, otherwise)
  journal.branch = branch
  journal.take({ node, scope }, wanted)
  return outcomes
}

/** Goes on with the paths on which a test has failed. Tells whether there are any. */
export function followFailed({ journal }: Machine, test: Site, otherwise: Junction): boolean {
  const isReached = otherwise.resume()
  journal.take(test, false)
  return isReached
}

function followParts(
  machine: Machine,
  condition: Node,
  scope: Scope,
  wanted: boolean,
  otherwise: Junction,
): Outcomes {
  const node = unwrap(condition)
  const inner = (part: Node, outcome: boolean, other: Junction): Outcomes =>
    machine.nested(() => follow(machine, part, scope, outcome, other), [UNKNOWN, UNKNOWN])

  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const [passed, failed] = inner(node.argument, !wanted, otherwise)
    return [
      passed.length > 0 ? constant(wanted) : NOTHING,
      failed.length > 0 ? constant(!wanted) : NOTHING,
    ]
  }
  if (node.type === 'LogicalExpression' && node.operator !== '??') {
    const needsBoth = wanted === (node.operator === '&&')
    const shortCut = needsBoth ? otherwise : new Junction(machine.journal)
    const [, cutShort] = inner(node.left, node.operator === '&&', shortCut)
    const [passed, failed] = machine.journal.isReachable
      ? inner(node.right, wanted, otherwise)
      : [NOTHING, NOTHING]
    if (needsBoth) return [passed, join(cutShort, failed)]
    shortCut.merge()
    return [join(cutShort, passed), failed]
  }

  const guard = guardOf(machine, node, scope)
  const [canPass, canFail] = fork(machine, guard, wanted, otherwise)
  return [
    canPass ? truthiness(guard.value, wanted) : NOTHING,
    canFail ? truthiness(guard.value, !wanted) : NOTHING,
  ]
}

export function fork(
  { journal, run }: Machine,
  guard: Guard,
  wanted: boolean,
  otherwise: Junction,
): [boolean, boolean] {
  if (!journal.isReachable) return [false, false]
  run.frame.tests++
  const mark = journal.mark()
  const canFail = guard.assume(!wanted)
  if (canFail) otherwise.arrive()
  journal.undo(mark)
  journal.isReachable = guard.assume(wanted)
  return [journal.isReachable, canFail]
}
