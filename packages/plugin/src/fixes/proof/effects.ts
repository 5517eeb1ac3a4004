// When code runs, and whether it can change anything meanwhile.
import type { TSESTree } from '@typescript-eslint/utils'
import { signatureNamed } from '../../builtins/methods.ts'
import { isPureGlobal } from '../../screen/harmless.ts'
import { words } from '../../syntax/collections.ts'
import { holdsGetters, isMapping, isTranslation } from '../../syntax/guesses.ts'
import {
  type FunctionNode,
  type Node,
  type Source,
  contains,
  endOf,
  isFunction,
  lastName,
  rootOf,
  startOf,
  unwrap,
} from '../../syntax/nodes.ts'
import {
  callGiven,
  enclosingFunction,
  isWritten,
  nameOf,
  parentOf,
  placeInObject,
} from '../../syntax/parents.ts'
import { ancestorsOf, someNode } from '../../syntax/walk.ts'
import type { File } from './files.ts'
import type { Flow, Place } from './flow.ts'
import { calleeOf, isFixed } from './lookups.ts'

const MAX_CALL_DEPTH = 5
/** No router, client or element has a method of such a name that does more than read. */
const READING = words(`endsWith getTime has includes localeCompare startsWith toFixed toLowerCase
  toString toUpperCase trim`)

type Accepts = (written: Node) => boolean

/** It calls only what we know, and writes only to its own variables and to what is accepted. */
export function isPure(file: File, code: Node, accepts?: Accepts, depth = 0): boolean {
  return !someNode(code, (node) => hasEffect({ file, node }, code, accepts, depth))
}

function hasEffect({ file, node }: Place, code: Node, accepts?: Accepts, depth = 0): boolean {
  const isLocal = (name: Node): boolean => {
    const home = name.type === 'Identifier' ? file.references.homeOf(name) : undefined
    return home !== undefined && 'type' in home && contains(code, home)
  }
  const isOnArray = (callee: Node): boolean =>
    callee.type === 'MemberExpression' &&
    file.valueAt(callee.object).every((atom) => 'type' in atom && atom.type === 'array')
  const isPureCallee = (callee: Node): boolean => {
    const { bodies, name, row } = calleeOf(file, callee)
    if (bodies.length > 0)
      return (
        depth < MAX_CALL_DEPTH &&
        isFixed(file, callee) &&
        bodies.every(
          (body) =>
            (body.file === file && contains(code, body.node)) ||
            isPure(body.file, body.node, undefined, depth + 1),
        )
      )
    const isKnown =
      /^(?:[A-Z]|lodash\.)/.test(name) ||
      READING.has(name.slice(1)) ||
      isLocal(rootOf(callee)) ||
      isOnArray(callee)
    // It throws on ordinary data.
    if (name === 'JSON.parse') return false
    return isPureGlobal(callee) || (isKnown && row !== undefined && !row.mutates)
  }
  if (node.type === 'CallExpression' || node.type === 'NewExpression') {
    const at = calleeOf(file, node.callee).row?.calls?.at
    const given = at === undefined ? undefined : node.arguments.at(at)
    if (given && given.type !== 'Literal' && !isPureCallee(given)) return true
    return !isTranslation(node.callee, node.arguments) && !isPureCallee(node.callee)
  }
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression')
    return /^(Await|Yield|TaggedTemplate)Expression$|^ThrowStatement$/.test(node.type)
  return isWritten(node) ? !isLocal(node) && !accepts?.(node) : lastName(node) === 'arguments'
}

/** A loop or a callback brings what follows a use in front of it. */
export const repeats = (node: Node): boolean =>
  isFunction(node) || /^(For|While|DoWhile)/.test(node.type)

/** Whether nothing can change from a node up to the last of some uses. */
export function isQuiet(
  { file, node: from }: Place,
  uses: readonly Node[],
  accepts?: Accepts,
): boolean {
  const owner = ownerOf(from)
  const part = file.references.partAround(from)
  const code = owner ?? (part?.kind === 'binding' ? part.node : undefined)
  if (!code || uses.some((use) => ownerOf(use) !== owner)) return false
  const ends = uses.map((use) => {
    const loop = [...ancestorsOf(use, use), use].find(
      (node) => repeats(node) && !contains(node, from),
    )
    return loop ? endOf(loop) : startOf(use)
  })
  const last = ends.reduce((a, b) => Math.max(a, b), 0)
  return !someNode(code, (node) => {
    const end = endOf((isWritten(node) && parentOf(node)) || node)
    return end > endOf(from) && end <= last && hasEffect({ file, node }, code, accepts)
  })
}

/** The function that runs a node. The callback of `map` runs at once, as a part of its caller. */
export function ownerOf(node: Node): FunctionNode | undefined {
  const outer = enclosingFunction(node)
  const callee = outer && callGiven(outer)?.callee
  const isAtOnce =
    callee?.type === 'MemberExpression' &&
    !outer?.async &&
    signatureNamed(lastName(callee) ?? '')?.calls
  return outer && isAtOnce ? ownerOf(outer) : outer
}

export const holdsDerivations = (object: TSESTree.ObjectExpression, source: Source): boolean =>
  nameOf(object) === 'computed' || holdsGetters(object, source) || isMapping(callGiven(object))

/** `watch(() => rows.length, …)` compares what it gets. */
function compares({ body }: FunctionNode, watch: Node): boolean {
  const value = unwrap(body)
  const isPlain =
    value.type === 'CallExpression'
      ? /^(join|stringify)$/.test(lastName(value.callee) ?? '')
      : value.type === 'MemberExpression' &&
        !someNode(value, ({ type }) => type === 'CallExpression')
  return isPlain && !someNode(watch, (node) => lastName(node) === 'deep')
}

/** When a flow's code runs, if we can tell. A change in a `derivation` gets a report of its own, and nothing tracks an `event`. */
export function occasionOf(flow: Flow): 'render' | 'derivation' | 'start' | 'event' | undefined {
  let place: Place = flow
  for (let { frame } = flow; frame && frame.callee === ownerOf(place.node); frame = frame.outer)
    place = frame
  let owner = ownerOf(place.node)
  const part = place.file.references.partAround(place.node)
  if (part) return !owner && (part.kind === 'block' || part.use === 'render') ? 'render' : 'event'
  if (!owner) return 'start'
  const call = callGiven(owner)
  const name = (call?.arguments[0] === owner ? lastName(call.callee) : nameOf(owner)) ?? ''
  if (/^(created|mounted|onMounted)$/.test(name) && !owner.async) return 'start'
  if (call && name === 'watch' && compares(owner, call)) return 'derivation'
  // That is how a getter takes an argument.
  if (/^(ArrowFunctionExpression|ReturnStatement)$/.test(owner.parent.type))
    owner = enclosingFunction(owner) ?? owner
  const object = placeInObject(owner)?.object
  return (call && name === 'computed') || (object && holdsDerivations(object, place.file.source))
    ? 'derivation'
    : undefined
}

export const isDeriving = (flow: Flow): boolean =>
  /^(render|derivation)$/.test(occasionOf(flow) ?? '')
