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
import { calleeOf } from './lookups.ts'

const MAX_CALL_DEPTH = 5
/** No router, client or element has a method of such a name that does more than read. */
const READING = words(`concat endsWith every filter find findIndex getTime has includes indexOf join
  localeCompare map reduce slice some split startsWith toFixed toLowerCase toString toUpperCase trim`)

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
  const isPureCallee = (callee: Node): boolean => {
    const { bodies, name, row } = calleeOf(file, callee)
    if (bodies.length > 0)
      return (
        depth < MAX_CALL_DEPTH &&
        bodies.every(
          (body) =>
            (body.file === file && contains(code, body.node)) ||
            isPure(body.file, body.node, undefined, depth + 1),
        )
      )
    const isKnown =
      /^(?:[A-Z]|lodash\.)/.test(name) || READING.has(name.slice(1)) || isLocal(rootOf(callee))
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
  // A loop or a callback brings what follows a use in front of it.
  const repeats = (node: Node): boolean =>
    (isFunction(node) || /^(For|While|DoWhile)/.test(node.type)) && !contains(node, from)
  const ends = uses.map((use) => {
    const loop = [...ancestorsOf(use, use), use].find(repeats)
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

const isPlain = (value: Node): boolean =>
  value.type === 'MemberExpression' ||
  (value.type === 'CallExpression' && /^(join|stringify)$/.test(lastName(value.callee) ?? ''))

/** What the outermost call of a flow is a part of. A change in a `derivation` gets a report of its own. */
export function occasionOf(flow: Flow): 'derivation' | 'watcher' | undefined {
  let place: Place = flow
  for (let { frame } = flow; frame; frame = frame.outer) place = frame
  let owner = ownerOf(place.node)
  const part = place.file.references.partAround(place.node)
  if (!owner)
    return part && (part.kind === 'block' || part.use === 'render') ? 'derivation' : undefined
  const call = callGiven(owner)
  const name = call?.arguments[0] === owner ? (lastName(call.callee) ?? '') : ''
  // `watch(() => rows.length, …)` compares what it gets.
  const compares =
    name === 'watch' &&
    isPlain(unwrap(owner.body)) &&
    !(call && someNode(call, (node) => lastName(node) === 'deep'))
  if (/^\$?watch|^(whenever|effect)$/.test(name) && !compares) return 'watcher'
  // That is how a getter takes an argument.
  if (owner.parent.type === 'ArrowFunctionExpression') owner = owner.parent
  const object = placeInObject(owner)?.object
  return name === 'computed' || (object && holdsDerivations(object, place.file.source))
    ? 'derivation'
    : undefined
}
