// Sends the paths of a condition to the branches that they can reach.
import { Junction } from '../../domain/journal.ts'
import type { Scope } from '../../domain/scope.ts'
import { NOTHING, UNKNOWN, type Value, constant, join } from '../../domain/values.ts'
import { type Node, unwrap } from '../../syntax/nodes.ts'
import type { Machine } from '../machine.ts'
import { updateVariable } from '../variables.ts'
import { guardOf } from './guards.ts'
import { shorten, shortnessTest, truthiness } from './narrow.ts'
import type { Guard } from './refine.ts'

/** The values of a condition on the path that goes on, and on the other. */
type Outcomes = readonly [passed: Value, failed: Value]

/** Goes on where the condition has the wanted outcome, and sends the other path to `otherwise`. */
export function follow(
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

  const guard = withLengthTest(machine, guardOf(machine, node, scope), node, scope)
  const told = machine.run.options.decide?.(node, scope, guard.value)
  const [canPass, canFail] = fork(machine, guard, wanted, otherwise, told)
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
  told?: boolean,
): [boolean, boolean] {
  if (!journal.isReachable) return [false, false]
  run.frame.tests++
  const mark = journal.mark()
  const canFail = told !== wanted && guard.assume(!wanted)
  if (canFail) otherwise.arrive()
  journal.undo(mark)
  journal.isReachable = told !== !wanted && guard.assume(wanted)
  return [journal.isReachable, canFail]
}

/** `if (rows.length < 2) return rows` hands on an array that no `sort` can change. */
function withLengthTest(machine: Machine, guard: Guard, node: Node, scope: Scope): Guard {
  const test = shortnessTest(node)
  if (!test) return guard
  const assume = (outcome: boolean): boolean => {
    if (outcome === test.outcome) updateVariable(machine, test.array, scope, shorten)
    return guard.assume(outcome)
  }
  return { ...guard, assume }
}
