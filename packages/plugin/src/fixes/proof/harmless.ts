// The closed list: the uses of an array that give the same in any order. The rule's page shows it.
import { isResultUsed } from '../../builtins/chaining.ts'
import { signatureNamed } from '../../builtins/methods.ts'
import { rows, self } from '../../builtins/selectors.ts'
import type { Signature } from '../../domain/runtime.ts'
import { isNullish, isState } from '../../domain/values.ts'
import { words } from '../../syntax/collections.ts'
import { type Node, isFunction, parametersOf } from '../../syntax/nodes.ts'
import { isWritten } from '../../syntax/parents.ts'
import { childrenOf } from '../../syntax/walk.ts'
import { isPure } from './effects.ts'
import {
  type Flow,
  HARMLESS,
  type Next,
  type Reason,
  callsAround,
  isResult,
  obstacleAt,
  onTo,
  stop,
} from './flow.ts'
import { calleeOf } from './lookups.ts'
import {
  type Test,
  asksForOne,
  cannotFail,
  empties,
  hasNoEffect,
  isFoundIndex,
  isSum,
  staysWithArray,
  staysWithElement,
  takes,
} from './order.ts'
import { isGiven } from './path.ts'
import { isDeriving } from './timing.ts'

interface Use {
  readonly if?: Test
  /** What it gives has the array's order, so the same list judges the uses of that. */
  readonly copies?: true
  /** It does not look into the members of what it is given, so that may be an object above the array. */
  readonly isShallow?: true
}

export const HARMLESS_USES: Readonly<Record<string, Use>> = {
  ...rows<Use>('Array.isArray Boolean Object.keys', { isShallow: true }),
  ...rows<Use>(
    'size .push .unshift .sort .toSorted lodash.sortBy lodash.orderBy Math.max Math.min',
    {},
  ),
  length: { if: empties },
  ...rows<Use>('.includes .has', { if: takes(1) }),
  ...rows<Use>('.some .every', { if: cannotFail }),
  '.reduce': { if: isSum },
  ...rows<Use>('.forEach for…of', { if: staysWithElement }),
  ...rows<Use>('.find .findLast', { if: asksForOne }),
  ...rows<Use>('.findIndex .findLastIndex .indexOf .lastIndexOf', { if: staysWithArray }),
  ...rows<Use>('[] .splice', { if: isFoundIndex }),
  ...rows<Use>('... .concat Set Object.values', { copies: true }),
  '.slice': { if: takes(0), copies: true },
  'Array.from': { if: takes(1), copies: true },
  '.filter': { if: hasNoEffect, copies: true },
  '.map': { if: staysWithElement, copies: true },
}

/** These read a result, as the methods of an array do, and keep nothing of it but its elements. */
const READERS = words(`JSON.stringify String Object.entries lodash.chunk lodash.groupBy lodash.head
  lodash.keyBy lodash.last lodash.take lodash.uniq lodash.uniqBy`)
/** The props of libraries' components that only show a list. */
export const SHOWING_PROPS = words('vdatatable.items')
const MAKERS = words('.toSorted .toSpliced .with Array Array.of Set lodash.orderBy lodash.sortBy')

export const makesArray = (name: string, row: Signature | undefined): boolean =>
  row?.result === 'array' || MAKERS.has(name) || /^\w+\d+Array$/.test(name)

/** Whether the list judges a flow that is given to a function. */
export function isListed(flow: Flow, name: string): boolean {
  const use = Object.hasOwn(HARMLESS_USES, name) ? HARMLESS_USES[name] : undefined
  if (use?.isShallow) return true
  return (
    flow.path.length === 0 &&
    (name === '.concat' || (!name.startsWith('.') && (use !== undefined || READERS.has(name))))
  )
}

/** The result has the same order with a copy as without, and the array has not. */
export function reading(flow: Flow, reason: Reason = 'order'): Next {
  if (flow.path.some(isGiven)) return stop(flow, 'unseen')
  return isResult(flow) ? HARMLESS : stop(flow, flow.path.length === 0 ? reason : 'unseen')
}

/** `node` is the call, the member, the loop or the list that uses the array. */
export function judge(flow: Flow, name: string, node: Node): Next {
  const { file, role } = flow
  if (name === '...' && 'callee' in node) {
    const callee = calleeOf(file, node.callee).name
    return /^(Math\.m(ax|in)|console\.\w+)$/.test(callee) ? HARMLESS : reading(flow)
  }
  const row = name.startsWith('.') ? signatureNamed(name.slice(1)) : undefined
  const part = file.references.partOf(node)
  const changes =
    row?.mutates !== undefined ||
    isWritten(node) ||
    (part?.kind === 'binding' && part.use === 'model')
  if (row?.array === 'reorders') return reordered(flow, name, node)
  if (isResult(flow)) return changes ? stop(flow, 'edit') : readResult(flow, name, node, row)

  const use = Object.hasOwn(HARMLESS_USES, name) ? HARMLESS_USES[name] : undefined
  if (!use) return stop(flow, (row ?? READERS.has(name)) ? 'order' : 'unseen')
  if (use.if && !use.if(flow, node))
    return stop(flow, row?.calls || name === 'for…of' ? 'maybe' : 'order')
  // The page showed such a change all the same, which a cached copy would not.
  if (changes && (role === 'raw' || (!row && file.isVue2()))) return stop(flow, 'untracked')
  if (changes) return stop(flow, 'changed')
  return use.copies ? onTo({ ...flow, role: 'copy' }, node, []) : HARMLESS
}

/** A getter that sorts reactive state does so again after any other sort, so each has its own order. */
function reordered(flow: Flow, name: string, call: Node): Next {
  const { role } = flow
  if (role === 'new') return onTo(flow, call, [])
  const obstacle = {
    ...obstacleAt(flow, isResult(flow) ? 'edit' : 'order'),
    calls: [call, ...callsAround(flow)],
  }
  if (role === 'copy') return name === '.sort' ? HARMLESS : [obstacle]
  const result = isResultUsed(call)
    ? onTo({ ...flow, role: isResult(flow) ? role : 'result' }, call, [])
    : []
  return role === 'state' && name === '.sort'
    ? [...result, ...(isDeriving(flow) ? [] : stop(flow, 'changed'))]
    : [obstacle, ...result, ...(role === 'raw' ? stop(flow, 'late') : [])]
}

function readResult(flow: Flow, name: string, node: Node, row: Signature | undefined): Next {
  if (!row && !Object.hasOwn(HARMLESS_USES, name) && !READERS.has(name)) return stop(flow, 'unseen')
  // Only the reactive array finds an element by its raw object.
  const [sought] =
    /^\.(includes|(last)?[iI]ndexOf)$/.test(name) && 'arguments' in node ? node.arguments : []
  if (sought && mayBeRaw(flow, sought)) return stop(flow, 'identity')
  if (/^\.(entries|keys|values)$/.test(name)) return onTo(flow, node, [])
  const callback = row?.calls && 'arguments' in node ? node.arguments[0] : undefined
  const bodies = callback ? calleeOf(flow.file, callback).bodies : []
  // A callback's last parameter is the array itself.
  if (
    bodies.some((body) => row?.calls?.with.slice(0, parametersOf(body.node).length).includes(self))
  )
    return stop(flow, 'unseen')
  if (isDeriving(flow)) return HARMLESS
  // The array itself would show what is added while the loop or the arguments run.
  const given = node.type === 'ForOfStatement' ? [node.body] : childrenOf(node).slice(1)
  const isSteady =
    given.every((part) => isPure(flow.file, part, ({ type }) => type === 'Identifier')) &&
    (!callback ||
      isFunction(callback) ||
      (bodies.length > 0 && bodies.every((body) => isPure(body.file, body.node))))
  return isSteady ? HARMLESS : stop(flow, 'kept')
}

const mayBeRaw = ({ file }: Flow, value: Node): boolean =>
  file
    .valueAt(value)
    .some((atom) =>
      isState(atom) ? atom.reactivity !== 'proxy' : atom.kind !== 'primitive' || isNullish(atom),
    )
