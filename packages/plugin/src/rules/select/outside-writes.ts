// What any code does to a store other than through its actions.
import { type Finding, distinct, isHandedOver, withRoutes } from '../../analysis/findings.ts'
import type { Runner, Section } from '../../analysis/runner.ts'
import type { Template } from '../../entries/templates.ts'
import { type Node, lastName } from '../../syntax/nodes.ts'
import { callGiven, enclosingFunction } from '../../syntax/parents.ts'
import { walk } from '../../syntax/walk.ts'

const MAY_WRITE = /^((Call|Assignment|Update|Unary)Expression|ForOfStatement)$/

/** `known` are the findings of getters and rendering, which are left to their own rules. */
export function findOutsideWrites(
  runner: Runner,
  template: Template | undefined,
  known: readonly Finding[],
): Section {
  const { file } = runner
  const sites: Node[] = []
  walk(file.source.program, (node) => {
    if (MAY_WRITE.test(node.type)) sites.push(node)
    return true
  })
  const inScript = runner.probe(sites, { mode: 'whole' })
  const inTemplate = runner.check([template?.handlerEntry(), template?.modelEntry()], {
    mode: 'whole',
  })

  const reported = new Set(
    known.flatMap(({ routes, site }) => [
      site.node,
      ...routes.map(({ effect }) => effect.site.node),
    ]),
  )
  const findings = withRoutes(
    [...inScript.findings, ...inTemplate.findings],
    ({ effect, via }, { site }) => {
      const { kind, state } = effect
      if (kind === 'clone' || !state?.store.isPinia || state.isCached || reported.has(site.node))
        return false
      if (isInPatch(site.node)) return false
      if (
        via.some(({ callee }) => callee.role === 'action') ||
        file.isInsideStore(site, state.store)
      )
        return false
      // A function that finds the state by itself has its own report.
      return !via[0] || isHandedOver(file.machine.heap, effect, via[0])
    },
  )
  return {
    findings: distinct(findings),
    unfinished: [...inScript.unfinished, ...inTemplate.unfinished],
  }
}

/** The callback of `$patch` is part of that one write. */
function isInPatch(node: Node): boolean {
  const outer = enclosingFunction(node)
  return (
    outer !== undefined &&
    (lastName(callGiven(outer)?.callee ?? outer) === '$patch' || isInPatch(outer))
  )
}
