// Where a copy can stand: around an expression, or in a statement of its own ahead of the changes.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Effect } from '../../domain/runtime.ts'
import { alwaysRuns } from '../../syntax/control.ts'
import { declarationsOf } from '../../syntax/declarations.ts'
import {
  type Node,
  contains,
  isFunction,
  isLoop,
  isSameReference,
  rootOf,
  spell,
  startOf,
  unwrap,
  withoutValue,
} from '../../syntax/nodes.ts'
import { isReference, isWritten, parentOf } from '../../syntax/parents.ts'
import type { References } from '../../syntax/references.ts'
import { ancestorsOf, someNode, walk } from '../../syntax/walk.ts'
import { type Lead, listBehind } from './leads.ts'

interface Copied extends Pick<Lead, 'node' | 'row' | 'within'> {
  /** It is what a loop or a callback takes from a list. */
  readonly isElement?: boolean
}

export type Place =
  /** `f(COPY)`, `COPY.sort()` */
  | (Copied & { readonly at: 'operand'; readonly call: Node })
  /** `const rows = COPY` */
  | (Copied & { readonly at: 'declaration' })
  /** `rows = COPY`, which makes a `const` a `let`. */
  | (Copied & { readonly at: 'assignment'; readonly before: Node; readonly declaration?: Node })
  /** `const rowsCopy = COPY`, which stands in for each of the mentions. */
  | (Copied & { readonly at: 'variable'; readonly before: Node; readonly mentions: Node[] })

/** `others` are the leads of all changes in the entry, since one copy should serve them all. */
export function placesOf(lead: Lead, others: readonly Lead[], references: References): Place[] {
  const { call, node, within } = lead
  const operand: Place[] =
    call && node.type !== 'SequenceExpression' ? [{ ...lead, at: 'operand', call }] : []
  const root = rootOf(node)
  if (spell(node) === undefined || unwrap(node).type === 'ThisExpression') return operand
  const bare = { ...lead, node: unwrap(node) }
  const changes = others
    .map((other) => other.node)
    .filter((other) => contains(within, other) && isSame(other, node, references))
  const home = root.type === 'Identifier' ? references.homeOf(root) : undefined
  const isLocal = home && 'type' in home && contains(within, home)
  if (isLocal && root === unwrap(node) && root.type === 'Identifier')
    return [...operand, ...ofVariable(bare, root, home, changes, references)]

  const before = isLocal ? statementBefore(lead, changes, references) : undefined
  const member: Place[] = before && !isOptional(node) ? [{ ...bare, at: 'assignment', before }] : []
  return [...operand, ...member, ...inNewVariable(lead, changes, references)]
}

/** As soon as a variable has its only value, or else just ahead of the changes. */
function ofVariable(
  lead: Lead,
  variable: TSESTree.Identifier,
  home: Node,
  changes: readonly Node[],
  references: References,
): Place[] {
  const declared = declarationsOf(home).get(variable.name)
  const declaration = declared?.kind === 'variable' ? declared.node.parent : undefined
  const init = references.soleValueOf(variable)
  const isElement = listBehind(variable, references) !== undefined
  const isAssigned = references.usesOf(variable).some(isWritten)
  const body = 'body' in home && !Array.isArray(home.body) ? home.body : undefined
  const first = isElement && !isAssigned && body?.type === 'BlockStatement' && body.body[0]
  const statements = new Set([first, statementBefore(lead, changes, references)])
  return [
    ...(init && init.type !== 'SequenceExpression'
      ? [{ ...lead, at: 'declaration', node: init } as const]
      : []),
    ...[...statements].flatMap((before): Place[] =>
      before ? [{ ...lead, at: 'assignment', before, declaration, isElement }] : [],
    ),
  ]
}

function inNewVariable(lead: Lead, changes: readonly Node[], references: References): Place[] {
  const { node, within } = lead
  const all: Node[] = []
  walk(within, (inner) => {
    const isMention = inner.type === 'MemberExpression' || isReference(inner)
    if (!isMention || !isSame(inner, node, references)) return true
    all.push(inner)
    return false
  })
  all.sort((left, right) => startOf(left) - startOf(right))
  const from = (start: number): Node[] => all.filter((mention) => startOf(mention) >= start)
  const before = statementBefore(lead, from(Math.min(...changes.map(startOf))), references)
  const mentions = before ? from(startOf(before)) : []
  const [first] = mentions
  if (!before?.parent || !first || mentions.some(isWritten)) return []
  if (mentions.some(goesOnChaining) || changesFrom(before, node, references)) return []
  // Ahead of its guard, `a.b.c` may throw.
  const reference = withoutValue(first)
  const isShort =
    reference.type !== 'MemberExpression' || unwrap(reference.object) === rootOf(reference)
  return isShort || alwaysRuns(first, before.parent, before)
    ? [{ ...lead, at: 'variable', node: first, before, mentions }]
    : []
}

/** A variable in place of `a?.b` would end the chain in `a?.b.c`. */
function goesOnChaining(mention: Node): boolean {
  const { parent } = mention
  return (
    parent?.type === 'MemberExpression' &&
    parent.object === mention &&
    !parent.optional &&
    isOptional(mention)
  )
}

/** `rows[index]` is another row once `index` is assigned. */
function changesFrom(start: Node, reference: Node, references: References): boolean {
  const isLater = (use: Node): boolean => startOf(use) >= startOf(start) && isWritten(use)
  return someNode(reference, (node) => isReference(node) && references.usesOf(node).some(isLater))
}

/** The last statement that runs once ahead of all the nodes, where the lead's variables are in scope. */
function statementBefore(
  { node, within }: Lead,
  nodes: readonly Node[],
  references: References,
): Node | undefined {
  const [first] = nodes.toSorted((left, right) => startOf(left) - startOf(right))
  if (!first) return undefined
  const around = ancestorsOf(first, first)
  const homes = homesIn(node, references)
  const start = around.findLastIndex((outer) => outer === within || homes.includes(outer))
  let statement: Node | undefined
  for (const [depth, outer] of around.entries()) {
    if (depth < start) continue
    const repeats = statement !== undefined && (isLoop(outer) || isFunction(outer))
    if (repeats || !nodes.every((inner) => contains(outer, inner))) break
    if (outer.type === 'BlockStatement') statement = around[depth + 1]
  }
  return start < 0 ? undefined : statement
}

/** What declares each variable in a reference, and what binds its `this`. */
function homesIn(reference: Node, references: References): unknown[] {
  const homes: unknown[] = []
  walk(reference, (node) => {
    if (isReference(node)) homes.push(references.homeOf(node))
    if (node.type === 'ThisExpression')
      homes.push(ancestorsOf(node, node).findLast(({ type }) => type.startsWith('Function')))
    return true
  })
  return homes
}

function isSame(left: Node, right: Node, references: References): boolean {
  if (!isSameReference(left, right)) return false
  const homes = homesIn(right, references)
  return homesIn(left, references).every((home, index) => home === homes[index])
}

function isOptional(reference: Node): boolean {
  const node = unwrap(reference)
  return node.type === 'MemberExpression' && (node.optional || isOptional(node.object))
}

export const isReceiver = (node: Node): boolean => parentOf(node)?.type === 'MemberExpression'

/** `Object.assign({}, a, b)` needs no copy of `a`. */
export const startsEmpty = (place: Place, { builtin, site }: Effect): boolean =>
  place.at === 'operand' && place.call === site.node && builtin?.signature.mergesAll === true
