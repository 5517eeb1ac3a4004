// Where a proxy reaches the structured clone algorithm, in any code.
import { type Finding, distinct, isHandedOver, withRoutes } from '../../analysis/findings.ts'
import { EMPTY, type Runner, type Section } from '../../analysis/runner.ts'
import { CloningCalls } from '../../entries/clone-sites.ts'
import type { Template } from '../../entries/templates.ts'
import { isFilledRaw } from '../../libraries/raw-state.ts'

/** The budget of the search grows with what there is to check, and not with the size of a bundle. */
const STEPS = 50_000
const STEPS_PER_CALL = 50

/** `known` are the findings of getters and rendering, whose runs see clones too. */
export function findClones(
  runner: Runner,
  template: Template | undefined,
  known: readonly Finding[],
): Section {
  const cloning = new CloningCalls(runner.file)
  const { calls } = cloning
  const handler = cloning.mayStandInTemplate
    ? template?.handlerEntry((call) => cloning.includes(call))
    : undefined
  if (calls.length + known.length === 0 && !handler) return EMPTY

  const { machine } = runner.file
  const probed = machine.withAllowance(STEPS + STEPS_PER_CALL * calls.length, () =>
    runner.probe(calls, { mode: 'whole' }),
  )
  const handlers = runner.check([handler], { mode: 'whole' })
  const findings = withRoutes(
    [...known, ...probed.findings, ...handlers.findings].filter(({ kind }) => kind === 'clone'),
    ({ effect, via: [call] }) =>
      // A function that finds the state by itself has its own report.
      (!call || isHandedOver(machine.heap, effect, call)) &&
      !(effect.state && isFilledRaw(machine, effect.state)),
  )
  return { findings: distinct(findings), unfinished: probed.unfinished }
}
