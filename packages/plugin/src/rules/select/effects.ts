// The effects that a derivation may have.
import type { Finding, Trace } from '../../analysis/findings.ts'
import type { Invocation, Site } from '../../domain/runtime.ts'
import { findScope } from '../../domain/scope.ts'
import { useAt } from '../../fixes/suggest/uses.ts'
import { alwaysRuns } from '../../syntax/control.ts'
import { type Node, contains, lastName, rootOf, writtenBy } from '../../syntax/nodes.ts'
import { ancestorsOf, someNode } from '../../syntax/walk.ts'

export function isHarmless({ effect }: Trace, { entry }: Finding): boolean {
  const { builtin, calls, site } = effect
  const path = calls.map((call, depth) => ({ call, next: calls[depth + 1]?.site ?? site }))
  if (calls.some(({ callee }) => callee.isRemembered)) return true
  switch (builtin?.signature.effect) {
    case 'request':
      return entry.isAsync === true
    case 'subscription':
      return path.some((step) => runsOnce(step) || checksForComponent(step))
    case 'context': {
      const [first] = calls
      // A getter's function runs in its caller, and a render has its component at hand.
      const isReturned = entry.kind === 'getter' && first && first.callee.node !== entry.node
      const isRendering = entry.kind === 'template' || entry.kind === 'render'
      const isInside = isReturned && contains(entry.node, first.callee.node)
      return (
        isRendering ||
        isInside === true ||
        path.some((step) => runsOnce(step) || checksForComponent(step) || expectsFailure(step))
      )
    }
    default:
      return false
  }
}

/** A running function, and the place in it that leads on to the effect. */
interface Step {
  readonly call: Invocation
  readonly next: Site
}

/** `if (!isStarted) { isStarted = true; … }` and `clock ??= start()`. Set-up has probably been first. */
function runsOnce({ call: { callee }, next }: Step): boolean {
  const keeps = (node: Node): boolean => {
    const isAdding =
      node.type === 'CallExpression' && /^(add|set)$/.test(lastName(node.callee) ?? '')
    if (node.type !== 'AssignmentExpression' && !isAdding) return false
    const root = rootOf(writtenBy(node))
    const home = root.type === 'Identifier' ? findScope(root.name, next.scope) : undefined
    const isOuter = root.type === 'ThisExpression' || (home && !contains(callee.node, home.node))
    const isLazy = 'operator' in node && /^[?|]{2}=$/.test(node.operator)
    return (
      isOuter === true &&
      (!alwaysRuns(next.node, callee.node) || (isLazy && contains(node, next.node)))
    )
  }
  return contains(callee.node, next.node) && someNode(callee.node.body, keeps)
}

/** `if (getCurrentInstance()) onMounted(…)` */
function checksForComponent({ call: { callee } }: Step): boolean {
  return someNode(callee.node.body, (node) => {
    const name = node.type === 'CallExpression' ? lastName(node.callee) : undefined
    const isTested = (): boolean => useAt({ node, scope: callee.scope }).way === 'presence'
    return name === 'hasInjectionContext' || (name === 'getCurrentInstance' && isTested())
  })
}

const expectsFailure = ({ call: { callee }, next }: Step): boolean =>
  ancestorsOf(callee.node, next.node).some(
    (node) => node.type === 'TryStatement' && node.handler && contains(callee.node, node),
  )
