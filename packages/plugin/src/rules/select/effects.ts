// The effects that a derivation may have.
import type { Finding, Trace } from '../../analysis/findings.ts'
import type { Invocation, Site } from '../../domain/runtime.ts'
import { findScope } from '../../domain/scope.ts'
import { isNullish } from '../../domain/values.ts'
import { useAt } from '../../fixes/suggest/uses.ts'
import { alwaysRuns } from '../../syntax/control.ts'
import { boundNames } from '../../syntax/declarations.ts'
import {
  type Node,
  contains,
  isFunction,
  lastName,
  parametersOf,
  rootOf,
  spell,
  startOf,
  writtenBy,
} from '../../syntax/nodes.ts'
import { ancestorsOf, someNode, walk } from '../../syntax/walk.ts'

export function isHarmless({ effect }: Trace, { entry }: Finding): boolean {
  const { builtin, calls, site } = effect
  const path = calls.map((call, depth) => ({ call, next: calls[depth + 1]?.site ?? site }))
  if (calls.some(({ callee }) => callee.isRemembered)) return true
  if (path.some(isUnusedFallback)) return true
  switch (builtin?.signature.effect) {
    case 'request':
      return entry.isAsync === true || runsOnce(path.filter(isWrapper))
    case 'subscription':
      return runsOnce(path) || path.some(checksForComponent)
    case 'context': {
      const [first] = calls
      // A getter's function runs in its caller, and a render has its component at hand.
      const isReturned = entry.kind === 'getter' && first && first.callee.node !== entry.node
      const isRendering = entry.kind === 'template' || entry.kind === 'render'
      const isInside = isReturned && contains(entry.node, first.callee.node)
      return (
        isRendering ||
        isInside === true ||
        runsOnce(path) ||
        path.some((step) => checksForComponent(step) || expectsFailure(step))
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

/** `route = useRoute()` and `route ?? useRoute()`, where the caller passes a route. */
function isUnusedFallback({ call: { args, callee }, next }: Step): boolean {
  const around = ancestorsOf(callee.node, next.node)
  return parametersOf(callee.node).some((parameter, index) => {
    const given = args.values[index] ?? []
    const isFallback = (node: Node): boolean =>
      node.type === 'LogicalExpression' &&
      node.operator !== '&&' &&
      contains(node.right, next.node) &&
      boundNames(parameter).includes(lastName(rootOf(node.left)) ?? '')
    return (
      given.length > 0 &&
      !given.some(isNullish) &&
      contains(callee.node, next.node) &&
      (contains(parameter, next.node) || around.some(isFallback))
    )
  })
}

/** `if (!isStarted) { isStarted = true; … }` and `clock ??= start()`. Set-up has probably been first. */
function runsOnce(path: readonly Step[]): boolean {
  return path.some(({ call: { callee }, next }, depth) => {
    if (!contains(callee.node, next.node)) return false
    const isLazy = (node: Node): boolean =>
      node.type === 'AssignmentExpression' && /^[?|]{2}=$/.test(node.operator)
    if (alwaysRuns(next.node, callee.node) && !ancestorsOf(callee.node, next.node).some(isLazy))
      return false
    const kept = path.slice(depth).flatMap(keptBy)
    return someNode(
      callee.node.body,
      (node) =>
        node.type === 'Identifier' &&
        startOf(node) < startOf(next.node) &&
        kept.includes(node.name),
    )
  })
}

/** The names of what a function changes outside itself, before it returns. */
function keptBy({ call: { callee }, next }: Step): string[] {
  const names: string[] = []
  walk(callee.node.body, (node) => {
    const isAdding =
      node.type === 'CallExpression' && /^(add|set|push)$/.test(lastName(node.callee) ?? '')
    if (isAdding || node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') {
      const [root = '', member] =
        spell(isAdding ? node.callee : writtenBy(node))?.split(/[.[]/) ?? []
      const home = findScope(root, next.scope)
      const name = home ? (contains(callee.node, home.node) ? undefined : root) : member
      if (name !== undefined) names.push(name)
    }
    return !isFunction(node)
  })
  return names
}

/** The function that a home-made `once` or `memoize` gives. */
function isWrapper({ call: { callee }, next: { node, scope } }: Step): boolean {
  const name =
    node.type === 'CallExpression' ? spell(node.callee)?.replace(/\.(apply|call)$/, '') : undefined
  const home = name === undefined ? undefined : findScope(name, scope)?.node
  return (
    home !== undefined &&
    home !== callee.node &&
    isFunction(home) &&
    home.params.some((it) => lastName(it) === name)
  )
}

/** `if (getCurrentInstance()) onMounted(…)` */
function checksForComponent({ call: { callee } }: Step): boolean {
  return someNode(callee.node.body, (node) => {
    const name = node.type === 'CallExpression' ? lastName(node.callee) : undefined
    const isTested = (): boolean => useAt({ node, scope: callee.scope }).way === 'presence'
    return (
      name === 'hasInjectionContext' ||
      (/^getCurrent(Instance|Scope)$/.test(name ?? '') && isTested())
    )
  })
}

const expectsFailure = ({ call: { callee }, next }: Step): boolean =>
  ancestorsOf(callee.node, next.node).some(
    (node) => node.type === 'TryStatement' && node.handler && contains(callee.node, node),
  )
