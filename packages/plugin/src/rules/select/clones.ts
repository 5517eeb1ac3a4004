// Where a proxy reaches the structured clone algorithm, in any code.
import { type Analysis, NO_RESULTS, type Results } from '../../analysis/analysis.ts'
import { isAnswerable, withTraces } from '../../analysis/findings.ts'
import { STORES } from '../../domain/state.ts'
import { cloneSites } from '../../entries/clone-sites.ts'
import { isFilledRaw } from '../../interpreter/setup/assigned.ts'

/** The budget of the search grows with what there is to check, and not with the size of a bundle. */
const STEPS = 50_000
const STEPS_PER_CALL = 50
const FOR_CLONES = { mode: 'whole', only: 'clone', isForResults: true } as const

export function cloningCode(analysis: Analysis): Results {
  const { file, getters, renders } = analysis
  const { calls, handlers } = cloneSites(file)
  const derived = [...getters.findings, ...renders.findings]
  if (calls.length + derived.length === 0 && !handlers) return NO_RESULTS

  const { machine } = file
  const around = machine.withAllowance(STEPS + STEPS_PER_CALL * calls.length, () =>
    analysis.checkAround(calls, { ...FOR_CLONES, owners: STORES }),
  )
  const findings = withTraces(
    [...derived, ...around.findings, ...analysis.check([handlers], FOR_CLONES).findings],
    (trace) =>
      trace.effect.kind === 'clone' &&
      isAnswerable(machine.heap, trace) &&
      !(trace.effect.state && isFilledRaw(machine, trace.effect.state)),
  )
  return { findings, unfinished: around.unfinished }
}
