// What any code does to a store other than through its actions.
import { type Analysis, NO_RESULTS, type Results, combined } from '../../analysis/analysis.ts'
import { type Finding, type Trace, isAnswerable, withTraces } from '../../analysis/findings.ts'
import { STORES } from '../../domain/state.ts'
import type { Owner } from '../../domain/values.ts'
import type { SourceFile } from '../../entries/file.ts'
import { storeOf } from '../../entries/stores.ts'
import { isTestFile } from '../../syntax/guesses.ts'
import { type Node, lastName } from '../../syntax/nodes.ts'
import { callGiven, enclosingFunction } from '../../syntax/parents.ts'
import { walk } from '../../syntax/walk.ts'

const MAY_WRITE = /^((Call|Assignment|Update|Unary)Expression|ForOfStatement)$/

export function outsideOfStores(analysis: Analysis): Results {
  // A test sets up the state that it needs.
  if (isTestFile(analysis.file.source.path)) return NO_RESULTS
  const { file, getters, renders } = analysis
  const sites: Node[] = []
  walk(file.source.program, (node) => {
    if (MAY_WRITE.test(node.type)) sites.push(node)
    return true
  })
  const options = { mode: 'whole', owners: STORES } as const
  const { findings, unfinished } = combined([
    analysis.checkAround(sites, options),
    analysis.check([file.template?.handlerEntry(), file.template?.modelEntry()], options),
  ])

  // What getters and rendering do is left to their own rules.
  const derived = new Set(
    [...getters.findings, ...renders.findings].flatMap(({ site, traces }) => [
      site.node,
      ...traces.map(({ effect }) => effect.site.node),
    ]),
  )
  const isOutside = (trace: Trace, { site: { node } }: Finding): boolean => {
    const { state } = trace.effect
    if (
      !state ||
      state.isCached ||
      derived.has(node) ||
      trace.via.some(({ callee }) => callee.role === 'action')
    )
      return false
    return !isInStore(file, node, state.owner) && isAnswerable(file.machine.heap, trace)
  }
  return { findings: withTraces(findings, isOutside), unfinished }
}

/** The callback of `$patch` counts as inside, since it is part of that one write. */
function isInStore(file: SourceFile, node: Node, owner: Owner): boolean {
  const outer = enclosingFunction(node)
  if (!outer) return false
  const isPatch = lastName(callGiven(outer)?.callee ?? outer) === '$patch'
  return isPatch || storeOf(file, outer)?.owner === owner || isInStore(file, outer, owner)
}
