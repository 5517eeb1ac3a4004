// Two tests of one condition agree, which a single run cannot know:
//
//   if (sorted) rows = [...rows]
//   if (sorted) rows.sort()
//
// So an effect that may or may not reach state is checked again, once for each outcome.
import type { Effect } from '../domain/runtime.ts'
import { isFresh, isNullish } from '../domain/values.ts'
import { isEquality } from '../interpreter/conditions/guards.ts'
import type { Machine } from '../interpreter/machine.ts'
import type { Run, RunOptions } from '../interpreter/run.ts'
import { type Node, type Source, endOf, startOf } from '../syntax/nodes.ts'

const MAX_CONDITIONS = 8
/** How many steps all the extra runs of one entry may take. */
const MAX_STEPS = 60_000

/** `subject === constant`, or without a constant the truth of `subject`. */
interface Condition {
  readonly subject: string
  readonly constant: { readonly value: unknown } | undefined
  readonly isNegated: boolean
}

export function withoutImpossible(
  machine: Machine,
  { effects, options, steps }: Run,
  run: () => void,
): readonly Effect[] {
  const unsure = new Set(
    effects
      .filter(({ state, target }) => state && target.some(isFresh))
      .map(({ site }) => site.node),
  )
  const affordable = Math.min(MAX_CONDITIONS, Math.floor(MAX_STEPS / (2 * steps)))
  if (unsure.size === 0 || affordable === 0) return effects

  const impossible = new Set<Node>()
  for (const assumed of steadyConditions(machine, options, run).slice(0, affordable)) {
    const runs = [true, false].map((outcome) =>
      machine.perform(
        {
          ...options,
          decide: (node, { source }, _, against) =>
            outcomeOf(conditionOf(node, source, against), assumed, outcome),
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
  return effects.filter(({ site }) => !impossible.has(site.node))
}

/** The conditions that have one outcome for the whole run, those that are tested twice first. */
function steadyConditions(machine: Machine, options: RunOptions, run: () => void): Condition[] {
  const tests = new Map<string, Map<Node, Condition>>()
  const changing = new Set<string>()
  const visits = new Map<Node, number>()
  machine.perform(
    {
      ...options,
      decide(node, { source }, value, against) {
        const condition = conditionOf(node, source, against)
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
      [...repeated, ...once].map((condition) => [
        `${condition.subject} ${condition.constant ? String(condition.constant.value) : '?'}`,
        condition,
      ]),
    ).values(),
  ]
}

function conditionOf(node: Node, { text }: Source, against?: Node): Condition {
  const codeOf = (part: Node): string => text.slice(startOf(part), endOf(part))
  const comparison = (left: Node, right: Node, isNegated: boolean): Condition =>
    right.type === 'Literal' && right.value !== null
      ? { subject: codeOf(left), constant: right, isNegated }
      : { subject: `${codeOf(left)} === ${codeOf(right)}`, constant: undefined, isNegated }
  if (against) return comparison(against, node, false)
  if (node.type === 'BinaryExpression' && isEquality(node))
    return comparison(node.left, node.right, node.operator.startsWith('!'))
  return { subject: codeOf(node), constant: undefined, isNegated: false }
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
