// Mutators whose result is used as if it were a copy, while something else holds the array.
import { type Analysis, type Results, combined } from '../../analysis/analysis.ts'
import { type Trace, methodCallee, withTraces } from '../../analysis/findings.ts'
import { isResultUsed, returnsReceiver } from '../../builtins/chaining.ts'
import type { Effect } from '../../domain/runtime.ts'
import { findScope } from '../../domain/scope.ts'
import { EXTERNAL, NOTHING, UNDEFINED, type Value } from '../../domain/values.ts'
import type { Machine } from '../../interpreter/machine.ts'
import { isExported } from '../../syntax/exports.ts'
import { mayKeepArgument } from '../../syntax/guesses.ts'
import {
  type Node,
  contains,
  isFunction,
  isLoop,
  lastName,
  rootOf,
  spell,
  startOf,
  unwrap,
} from '../../syntax/nodes.ts'
import { isReference, parentOf } from '../../syntax/parents.ts'
import { expressionsOf } from '../../syntax/template-outline.ts'
import { ancestorsOf, someNode } from '../../syntax/walk.ts'

const isCandidate = (node: Node): boolean =>
  node.type === 'CallExpression' && returnsReceiver(node.callee) && isResultUsed(node)

export function falseCopies(analysis: Analysis): Results {
  const { file } = analysis
  const { template } = file
  const options = { mode: 'whole', recordsAllArrays: true } as const
  const hasAny =
    template && expressionsOf(template.outline).some((node) => someNode(node, isCandidate))
  const { findings, unfinished } = combined([
    analysis.checkAround(file.candidates.allCalls.filter(isCandidate), options),
    analysis.check(hasAny ? [template.wholeEntry(), template.handlerEntry()] : [], options),
  ])
  const isFalseCopy = ({ effect, via }: Trace): boolean =>
    via.length === 0 &&
    isCandidate(effect.site.node) &&
    isHeldElsewhere(effect) &&
    mayBeArray(file.machine, effect)
  return { findings: withTraces(findings, isFalseCopy), unfinished }
}

function mayBeArray(machine: Machine, effect: Effect): boolean {
  const { node } = effect.site
  if (node.type !== 'CallExpression' || node.optional || parentOf(node)?.type === 'AwaitExpression')
    return false
  const types = new Set(
    [...effect.target, ...declaredShape(machine, effect)].map((atom) =>
      'type' in atom ? atom.type : undefined,
    ),
  )
  if (types.has('array') || types.has('typed-array')) return true
  // State that starts as `{}` may hold anything later.
  if (types.has('object') && !effect.state) return false
  // Form fields and drawing tools have a `fill` too, which takes text.
  const [value] = node.arguments
  return (
    lastName(node.callee) !== 'fill' ||
    (value?.type === 'Literal' && typeof value.value !== 'string')
  )
}

/** What the type of a parameter says: `(query: Query) => query.sort()`. */
function declaredShape(machine: Machine, effect: Effect): Value {
  const { scope } = effect.site
  const receiver = methodCallee(effect)?.object
  const declaration =
    receiver?.type === 'Identifier'
      ? findScope(receiver.name, scope)?.declarations.get(receiver.name)
      : undefined
  if (declaration?.kind !== 'parameter' || declaration.node.type !== 'Identifier') return NOTHING
  const { typeAnnotation } = declaration.node
  return machine.silently(() => machine.annotate(UNDEFINED, typeAnnotation, scope))
}

function isHeldElsewhere(effect: Effect): boolean {
  const callee = methodCallee(effect)
  if (!callee) return false
  const { scope } = effect.site
  const receiver = unwrap(callee.object)
  // In `list.sort().reverse()` the first call has the report.
  if (receiver.type === 'CallExpression' && returnsReceiver(receiver.callee)) return false
  const isOurs = effect.target.every((atom) => atom !== EXTERNAL && atom.kind !== 'state')
  if (!isOurs) return true

  const root = rootOf(receiver)
  const spelling = spell(receiver)
  if (spelling === undefined) return effect.isShared
  if (root.type !== 'Identifier') return true
  const home = findScope(root.name, scope)
  return (
    !home ||
    home.subject !== undefined ||
    isReadAgain(root.name, spelling, effect.site.node, home.node)
  )
}

/** Whether a variable is used after a call, or may be, in another pass or another function. */
function isReadAgain(name: string, spelling: string, call: Node, home: Node): boolean {
  const parent = parentOf(call)
  if (parent?.type === 'AssignmentExpression' && spell(parent.left) === spelling) return false
  const around = ancestorsOf(home, call)
  const inside = around.slice(around.indexOf(home) + 1)
  if (inside.some((node) => isFunction(node) || (isLoop(node) && contains(node.body, call))))
    return true
  const returned = inside.find(({ type }) => type === 'ReturnStatement')

  const isKept = someNode(home, (node) => {
    if (!isReference(node) || node.name !== name || contains(call, node)) return false
    if (startOf(node) < startOf(call)) return !isOnlyLookedInto(node)
    return (!returned || contains(returned, node)) && lastName(parentOf(node) ?? node) !== 'length'
  })
  return isKept || (home.type === 'Program' && isExported(name, home))
}

/** A use that leaves no second name for the array behind. */
function isOnlyLookedInto(node: Node): boolean {
  const parent = parentOf(node)
  if (parent?.type === 'AssignmentExpression') return parent.left === node
  if (parent?.type === 'CallExpression') return !mayKeepArgument(lastName(parent.callee))
  return (
    parent?.type !== 'VariableDeclarator' &&
    parent?.type !== 'Property' &&
    parent?.type !== 'ArrayExpression'
  )
}
