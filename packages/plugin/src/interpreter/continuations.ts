// Rendering does not wait for an async function, but what follows its `await` still happens.
import type { Effect, Invocation } from '../domain/runtime.ts'
import type { Machine } from './machine.ts'

const MAX_STEPS = 3000

/** A write after an `await` is the answer to some request, whoever has made that. */
export const LATE_WRITE = { name: 'await', signature: { effect: 'request' } } as const

/** Runs the call once more, to its end, and records what it does after its first `await`. */
export function recordContinuation(machine: Machine, invocation: Invocation): void {
  const { run } = machine
  const { args, callee, self, site } = invocation
  const { isCut, isUnfinished } = run
  const whole = machine.withAllowance(MAX_STEPS, () =>
    machine.perform({ mode: 'whole', recordsEffects: true }, () => {
      machine.call([callee], self, args, site)
    }),
  )
  Object.assign(run, { isCut, isUnfinished })
  for (const effect of whole.effects.slice(whole.effectsBeforeAwait ?? Infinity)) {
    if (effect.kind === 'clone') continue
    const calls = [...run.calls, invocation, ...effect.calls.slice(1)]
    const late: Partial<Effect> =
      effect.kind === 'external' ? {} : { kind: 'external', builtin: LATE_WRITE }
    run.effects.push({ ...effect, ...late, calls })
  }
}
