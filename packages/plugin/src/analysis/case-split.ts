// Two tests of one condition agree, which a single run cannot know:
//
//   if (sorted) rows = [...rows]
//   if (sorted) rows.sort()
//
// So an effect that may or may not reach state is checked again, once for each outcome.
import type { Heap } from '../domain/heap.ts'
import type { Effect, Invocation } from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import { isFresh, isNullish, join } from '../domain/values.ts'
import { isEquality } from '../interpreter/conditions/guards.ts'
import type { Machine } from '../interpreter/machine.ts'
import type { Run, RunOptions } from '../interpreter/run.ts'
import { type Node, endOf, startOf } from '../syntax/nodes.ts'

const MAX_CONDITIONS = 8
const MAX_HANDED_OBJECTS = 30
/** How many steps all the extra runs of one entry may take. */
const MAX_STEPS = 60_000

/** `subject === constant`, or without a constant the truth of `subject`. */
interface Condition {
  readonly scope: Scope
  readonly subject: string
  readonly constant: { readonly value: unknown } | undefined
  readonly isNegated: boolean
}

/** `possible` has the effects that a helper has been found to have by itself, whoever calls it. */
export function withoutImpossible(
  machine: Machine,
  { effects, options, steps }: Run,
  run: () => void,
  possible: Set<Node>,
): readonly Effect[] {
  const mixed = effects.filter(
    ({ site, state, target }) => state && target.some(isFresh) && !possible.has(site.node),
  )
  const unsure = new Set(mixed.map(({ site }) => site.node))
  const affordable = Math.min(MAX_CONDITIONS, Math.floor(MAX_STEPS / (2 * steps)))
  if (unsure.size === 0 || affordable === 0) return effects

  const impossible = new Set<Node>()
  const near = new Set(mixed.flatMap((effect) => handlersOf(machine.heap, effect)))
  for (const assumed of steadyConditions(machine, options, run, near).slice(0, affordable)) {
    const runs = [true, false].map((outcome) =>
      machine.perform(
        {
          ...options,
          decide: (node, scope, _, against) =>
            outcomeOf(conditionOf(node, scope, against), assumed, outcome),
        },
        run,
      ),
    )
    if (runs.some(({ isCut }) => isCut)) break
    const reached = new Set(
      runs.flatMap((each) =>
        each.effects.filter(({ state }) => state).map(({ site }) => site.node),
      ),
    )
    for (const node of unsure) if (!reached.has(node)) impossible.add(node)
  }
  for (const {
    calls: [entry, helper],
    site,
  } of mixed)
    if (
      entry &&
      helper &&
      !near.has(entry.callee.node) &&
      !near.has(helper.callee.node) &&
      !impossible.has(site.node)
    )
      possible.add(site.node)
  return effects.filter(({ site }) => !impossible.has(site.node))
}

/** The code that hands its target down to an effect. Only a condition there can rule it out. */
function handlersOf(heap: Heap, { calls, site, target }: Effect): Node[] {
  const finds = ({ args, isCallback, self }: Invocation): boolean => {
    const given = heap.reachable(args.values.reduce(join, self), MAX_HANDED_OBJECTS)
    return !isCallback && !target.some((atom) => isFresh(atom) && given.has(atom))
  }
  const first = calls.findLastIndex(finds)
  const functions = calls.slice(Math.max(first, 0)).map(({ callee }) => callee.node)
  // A template, or a statement of set-up code, is no call.
  return first >= 0 ? functions : [...functions, (calls[0]?.site ?? site).scope.source.program]
}

/** The conditions that have one outcome for the whole run, those that are tested twice first. */
function steadyConditions(
  machine: Machine,
  options: RunOptions,
  run: () => void,
  near: ReadonlySet<Node>,
): Condition[] {
  const isNear = (scope?: Scope): boolean =>
    !!scope && (near.has(scope.node) || isNear(scope.parent))
  const tests = new Map<string, Map<Node, Condition>>()
  const changing = new Set<string>()
  const visits = new Map<Node, number>()
  machine.perform(
    {
      ...options,
      decide(node, scope, value, against) {
        const condition = conditionOf(node, scope, against)
        tests.set(
          condition.subject,
          (tests.get(condition.subject) ?? new Map<Node, Condition>()).set(node, condition),
        )
        // `if (!groups[key])` in a loop holds on one pass, and not on the next.
        if (machine.journal.loopDepth > 0 && value.some(isNullish)) changing.add(condition.subject)
        visits.set(node, (visits.get(node) ?? 0) + (machine.journal.loopDepth > 0 ? 2 : 1))
        return undefined
      },
    },
    run,
  )
  const repeated = [...tests].flatMap(([subject, places]) =>
    places.size > 1 && !changing.has(subject) ? [...places.values()] : [],
  )
  // `if (query) { rows = rows.filter(…); isCopy = true }` is repeated through a flag.
  const single = [...tests.values()].flatMap((places) => (places.size === 1 ? [...places] : []))
  const once = single.flatMap(([node, condition]) => (visits.get(node) === 1 ? condition : []))
  return [
    ...new Map(
      [...repeated, ...once]
        .filter(({ scope }) => isNear(scope))
        .map((condition) => [
          `${condition.subject} ${condition.constant ? String(condition.constant.value) : '?'}`,
          condition,
        ]),
    ).values(),
  ]
}

function conditionOf(node: Node, scope: Scope, against?: Node): Condition {
  const { text } = scope.source
  const codeOf = (part: Node): string => text.slice(startOf(part), endOf(part))
  const comparison = (left: Node, right: Node, isNegated: boolean): Condition =>
    right.type === 'Literal' && right.value !== null
      ? { scope, subject: codeOf(left), constant: right, isNegated }
      : { scope, subject: `${codeOf(left)} === ${codeOf(right)}`, constant: undefined, isNegated }
  if (against) return comparison(against, node, false)
  if (node.type === 'BinaryExpression' && isEquality(node))
    return comparison(node.left, node.right, node.operator.startsWith('!'))
  return { scope, subject: codeOf(node), constant: undefined, isNegated: false }
}

function outcomeOf(
  { constant, isNegated, subject }: Condition,
  assumed: Condition,
  outcome: boolean,
): boolean | undefined {
  if (subject !== assumed.subject) return undefined
  const holds = impliedBy(assumed.constant, outcome, constant)
  return holds === undefined ? undefined : holds !== isNegated
}

/** What the outcome of one test on a subject tells of another test on it. */
function impliedBy(
  known: Condition['constant'],
  outcome: boolean,
  asked: Condition['constant'],
): boolean | undefined {
  if (!known) return !asked ? outcome : Boolean(asked.value) === outcome ? undefined : false
  if (outcome) return asked ? asked.value === known.value : Boolean(known.value)
  return asked && asked.value === known.value ? false : undefined
}
