// Whether code can change anything.
import { signatureNamed } from '../../builtins/methods.ts'
import { isPureGlobal } from '../../screen/harmless.ts'
import { words } from '../../syntax/collections.ts'
import { isTranslation } from '../../syntax/guesses.ts'
import {
  type FunctionNode,
  type Node,
  contains,
  endOf,
  isFunction,
  lastName,
  spell,
  startOf,
} from '../../syntax/nodes.ts'
import { callGiven, enclosingFunction, isWritten, parentOf } from '../../syntax/parents.ts'
import { ancestorsOf, someNode } from '../../syntax/walk.ts'
import type { File } from './files.ts'
import type { Place } from './flow.ts'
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
      /^(?:[A-Z]|lodash\.)/.test(name) || READING.has(name.slice(1)) || isOnArray(callee)
    // These throw on ordinary data.
    if (/^(JSON\.parse|URL|RegExp|decodeURI\w*)$/.test(spell(callee) ?? '')) return false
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
  const loops = uses.flatMap(
    (use) => ancestorsOf(use, use).find((node) => repeats(node) && !contains(node, from)) ?? [],
  )
  const last = [...loops.map(endOf), ...uses.map(startOf)].reduce((a, b) => Math.max(a, b), 0)
  const isBetween = (node: Node): boolean => {
    const end = endOf((isWritten(node) && parentOf(node)) || node)
    return end > endOf(from) && end <= last
  }
  const isOnTheWay = (node: Node): boolean =>
    loops.length > 0 || !uses.every((use) => excludes(node, use))
  return !someNode(
    code,
    (node) => isBetween(node) && hasEffect({ file, node }, code, accepts),
    isOnTheWay,
  )
}

/** `if (index < 0) rows.push(row)` does not lead to its `else`, nor, with a `return`, to what follows. */
function excludes(branch: Node, use: Node): boolean {
  const { parent } = branch
  if (parent?.type !== 'IfStatement' || parent.consequent !== branch || contains(branch, use))
    return false
  const last = branch.type === 'BlockStatement' ? branch.body.at(-1) : branch
  const leaves =
    last?.type === 'ReturnStatement' && enclosingFunction(last) === enclosingFunction(use)
  return (
    contains(parent, use) ||
    (leaves && !ancestorsOf(last, last).some(({ type }) => type === 'TryStatement'))
  )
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
