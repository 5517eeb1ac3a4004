// When a result is read. A copy does not follow the array, and each one is new.
import type { TSESTree } from '@typescript-eslint/utils'
import { isNativeTag } from '../../modules/sfc.ts'
import { holdsGetters, isLogging, isMapping, makesIdentity } from '../../syntax/guesses.ts'
import { type FunctionNode, type Node, type Source, lastName, unwrap } from '../../syntax/nodes.ts'
import {
  callGiven,
  enclosingFunction,
  nameOf,
  parentOf,
  placeInObject,
  propertyOf,
} from '../../syntax/parents.ts'
import { ancestorsOf, childrenOf, someNode } from '../../syntax/walk.ts'
import { isPure, isQuiet, ownerOf } from './effects.ts'
import { type Flow, HARMLESS, type Next, type Place, isResult, stop } from './flow.ts'
import { type Call, keyOf } from './lookups.ts'
import { move } from './path.ts'

/** What runs a function again when something that it has read changes. The option `watch` does not. */
const TRACKS =
  /\bwatch(?!\w*\s*:)|whenever|[eE]ffect\s*\(|@vueuse|\b(?:onU|u)pdated\s*[(:]|[bB]eforeUpdate/

export const SKIPS_RENDERS =
  /v-(?:memo|once)|(?:useSlots[^]{0,2000}|\$slots\s*)\.\s*default[\s?.]*\(/
/** A server renders each parent once, before its children are set up. */
const RENDERS_ONCE = /[nN]uxt|createSSRApp|\bssr\b/

/** A new copy wakes a watcher that the same array left asleep, and reaches a child only by a render. */
export function timing(flow: Flow): Next {
  const isMadeHere =
    'callee' in flow.node && /^(sort|reverse)$/.test(lastName(flow.node.callee) ?? '')
  if (!isResult(flow) || flow.path.length > 0 || isMadeHere) return HARMLESS
  const occasion = occasionOf(flow)
  const renews = (node: Node): boolean =>
    node.type === 'CallExpression' && makesIdentity(lastName(node.callee))
  const owner = occasion === 'derivation' && ownerOf(flow.node)
  if (owner && someNode(owner, renews)) return stop(flow, 'identity')
  const call = ancestorsOf(flow.node, flow.node).findLast((node) => node.type === 'CallExpression')
  const isLate = flow.role === 'passed' && flow.file.all.says(RENDERS_ONCE)
  if (occasion === 'render' || call?.callee === flow.node)
    return isLate ? stop(flow, 'late') : HARMLESS
  const isCounted = lastName(parentOf(flow.node) ?? flow.node) === 'length'
  if (flow.role === 'passed') return stop(flow, occasion === 'start' && isCounted ? 'late' : 'kept')
  // An effect tracks what it logs, too.
  if (call && isLogging(call.callee) && !/[eE]ffect\s*\(/.test(flow.file.source.text))
    return HARMLESS
  const mayBeWatched = (!occasion || occasion === 'getter') && flow.file.all.says(TRACKS)
  return mayBeWatched ? stop(flow, 'identity') : HARMLESS
}

/** Whether the array may change between the read of a result, into a variable, and its uses. */
export function mayGoStale(flow: Flow, declared: Node | undefined, uses: readonly Node[]): boolean {
  const { file, frame, node, path } = flow
  // A handler sees the variables of the last render.
  if (!declared)
    return (
      file.all.says(SKIPS_RENDERS) ||
      uses.some(
        (use) =>
          !isDeriving({ ...flow, node: use, frame: undefined }) &&
          (use.parent?.type !== 'MemberExpression' ||
            move(path, [keyOf(file, use.parent.property, use.parent.computed)]) !== undefined ||
            path.length === 0),
      )
    )
  // Vue compiles each use of a destructured prop into a read.
  const init = declared.type === 'VariableDeclarator' && declared.id !== node ? declared.init : null
  if (init?.type === 'CallExpression' && lastName(init.callee) === 'defineProps')
    return flow.role !== 'passed'
  const owner = ownerOf(declared)
  if (!owner || [node, ...uses].some((use) => ownerOf(use) !== owner)) return true
  if (isDeriving(flow)) return false
  // Elsewhere, only a helper may hold it, for as long as nothing happens.
  const call = frame?.callee === owner && declared.parent === owner ? frame : undefined
  const isCalledQuietly =
    call &&
    childrenOf(call.node)
      .slice(1)
      .every((given) => isPure(call.file, given))
  return !isCalledQuietly || !isQuiet({ file, node }, uses)
}

/** When a flow's code runs, if we can tell. A `getter` is the function that one returns. */
function occasionOf(
  flow: Flow,
): 'render' | 'derivation' | 'getter' | 'start' | 'event' | undefined {
  let place: Place = flow
  for (let { frame } = flow; frame && frame.callee === ownerOf(place.node); frame = frame.outer)
    place = frame
  const owner = ownerOf(place.node)
  const part = place.file.references.partAround(place.node)
  if (part && !owner && (part.kind === 'block' || part.use === 'render')) return 'render'
  // A child may emit while a watcher runs.
  if (part)
    return part.kind === 'binding' && isNativeTag(part.element.rawName) ? 'event' : undefined
  if (!owner) return 'start'
  const call = callGiven(owner)
  const name = (call?.arguments[0] === owner ? lastName(call.callee) : nameOf(owner)) ?? ''
  if (/^(created|mounted|onMounted)$/.test(name) && !owner.async) return 'start'
  if (call && name === 'watch' && compares(owner, call)) return 'derivation'
  // That is how a getter takes an argument.
  const getter =
    /^(ArrowFunctionExpression|ReturnStatement)$/.test(owner.parent.type) &&
    enclosingFunction(owner)
  const object = placeInObject(getter || owner)?.object
  // The `getters` of a hand-made store are plain functions.
  const isPlain =
    object && !placeInObject(object) && /\b(?:reactive|ref)\s*[(<]/.test(place.file.source.text)
  if (object && holdsDerivations(object, place.file.source))
    return getter || (isPlain && !callGiven(object)) ? 'getter' : 'derivation'
  return call && name === 'computed' ? 'derivation' : undefined
}

/** A change there gets a report of its own. */
export const isDeriving = (flow: Flow): boolean =>
  /^(render|derivation|getter)$/.test(occasionOf(flow) ?? '')

/** `watch(() => rows.length, …)` compares what it gets. */
function compares({ body }: FunctionNode, watch: Call): boolean {
  const value = unwrap(body)
  const isPlain =
    value.type === 'CallExpression'
      ? /^(join|stringify)$/.test(lastName(value.callee) ?? '')
      : value.type === 'MemberExpression' &&
        !someNode(value, ({ type }) => type === 'CallExpression')
  const [, , options] = watch.arguments
  return (
    isPlain && (!options || (options.type === 'ObjectExpression' && !propertyOf(options, 'deep')))
  )
}

export const holdsDerivations = (object: TSESTree.ObjectExpression, source: Source): boolean =>
  nameOf(object) === 'computed' || holdsGetters(object, source) || isMapping(callGiven(object))
