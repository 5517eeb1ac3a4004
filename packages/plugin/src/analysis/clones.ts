// Where a proxy reaches the structured clone algorithm, in any code.
import { enclosingFunction, nameOf } from '../syntax/context.ts'
import { type Finding, distinct, isHandedOver, withRoutes } from './findings.ts'
import type { Runner, Section } from './runner.ts'
import type { Template } from './template.ts'

const CLONES = /^(structuredClone|postMessage|pushState|replaceState)$/
/** A helper in another file may stand on `structuredClone`. Reading them all would cost too much. */
const MAY_CLONE = /clone|copy|snapshot|duplicate/i

/** `known` are the findings of getters and rendering, whose runs see clones too. */
export function findClones(
  runner: Runner,
  template: Template | undefined,
  known: readonly Finding[],
): Section {
  const { candidates, machine } = runner.file
  const helpers = new Set(
    candidates
      .calls((name) => CLONES.test(name))
      .map((call) => nameOf(enclosingFunction(call) ?? call)),
  )
  const mayClone = (name: string): boolean =>
    CLONES.test(name) || MAY_CLONE.test(name) || helpers.has(name)
  const calls = candidates.calls(mayClone).filter((call) => call.arguments.length > 0)

  const probed = runner.probe(calls, { mode: 'whole' })
  const handlers = runner.check([template?.handlerEntry(mayClone)], { mode: 'whole' })
  const findings = withRoutes(
    [...known, ...probed.findings, ...handlers.findings].filter(({ kind }) => kind === 'clone'),
    // A function that finds the state by itself has its own report.
    ({ effect, via: [call] }) => !call || isHandedOver(machine.heap, effect, call),
  )
  return { findings: distinct(findings), unfinished: probed.unfinished }
}
