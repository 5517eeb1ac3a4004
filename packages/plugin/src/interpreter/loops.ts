// Loops are unrolled until a pass brings nothing new.
import type { TSESTree } from '@typescript-eslint/utils'
import { type Cell, Junction, type Mark } from '../domain/journal.ts'
import type { Scope } from '../domain/scope.ts'
import { isSamePath } from '../domain/state.ts'
import {
  type Atom,
  NOTHING,
  OUTSIDE,
  PRIMITIVE,
  type Value,
  isConstant,
  join,
  joinEach,
} from '../domain/values.ts'
import { type Node, spell } from '../syntax/nodes.ts'
import { follow } from './conditions/branches.ts'
import type { Machine } from './machine.ts'
import { assign, declare } from './patterns.ts'
import { enterScope } from './variables.ts'

type Loop = TSESTree.DoWhileStatement | TSESTree.ForStatement | TSESTree.WhileStatement

const MAX_PASSES = 4
/** Loops that are nested deeper get one pass, since passes multiply. */
const MAX_REPEATED_DEPTH = 3
/** A list this short, of known elements, gets one pass for each. */
const MAX_LISTED = 6

export function executeLoop(
  machine: Machine,
  node: Loop,
  outer: Scope,
  labels: readonly string[],
): void {
  const scope = enterScope(machine, node, outer)
  if (node.type === 'ForStatement' && node.init) startCounters(machine, node.init, scope)
  const [done, end] = [new Junction(machine.journal), new Junction(machine.journal)]
  const test = (): void => {
    if (node.test) follow(machine, node.test, scope, true, done)
  }
  const swept = unroll(machine, () => {
    if (node.type !== 'DoWhileStatement') test()
    executeBody(machine, node.body, scope, labels, end)
    if (node.type === 'ForStatement' && node.update) machine.evaluate(node.update, scope)
    if (node.type === 'DoWhileStatement') test()
  })
  if (node.type !== 'DoWhileStatement') test()
  finish(machine, done, swept)
  end.merge()
}

function startCounters(machine: Machine, init: Node, scope: Scope): void {
  if (init.type === 'VariableDeclaration') machine.execute(init, scope)
  else machine.evaluate(init, scope)
  if (scope.declarations.size === 0 || init.type !== 'VariableDeclaration' || init.kind !== 'let')
    return
  for (const cell of scope.cells.values()) {
    cell.value = joinEach(cell.value, (atom) =>
      isConstant(atom) && typeof atom.constant === 'number' ? PRIMITIVE : [atom],
    )
  }
}

export function executeForEach(
  machine: Machine,
  node: TSESTree.ForInStatement | TSESTree.ForOfStatement,
  outer: Scope,
  labels: readonly string[],
): void {
  const collection = machine.evaluate(node.right, outer)
  const end = new Junction(machine.journal)
  const { left } = node
  const pass = (element: Value): void => {
    const scope = enterScope(machine, node, outer)
    const target = left.type === 'VariableDeclaration' ? left.declarations[0].id : left
    const bind = left.type === 'VariableDeclaration' && left.kind !== 'var' ? declare : assign
    bind(machine, target, element, scope)
    executeBody(machine, node.body, scope, labels, end)
  }
  if (node.type === 'ForOfStatement') repeatOver(machine, collection, pass)
  else repeatWith(machine, collection, () => pass(PRIMITIVE), true)
  end.merge()
}

function executeBody(
  machine: Machine,
  body: Node,
  scope: Scope,
  labels: readonly string[],
  end: Junction,
): void {
  const { targets } = machine.run.frame
  const next = new Junction(machine.journal)
  targets.push({ labels, isBreakable: true, end, next })
  machine.execute(body, scope)
  targets.pop()
  next.merge()
}

export function repeatOver(
  machine: Machine,
  collection: Value,
  body: (element: Value, index: Value) => void,
): void {
  const { heap, journal, run } = machine
  const listed = journal.loopDepth <= 1 ? heap.listedElements(collection) : undefined
  if (listed && listed.length <= MAX_LISTED && !run.options.tracer && machine.canAfford()) {
    journal.loopDepth++
    for (const element of listed) if (journal.isReachable) body(element, PRIMITIVE)
    journal.loopDepth--
    return
  }
  const tracer = heap.isDistinct(collection) ? run.options.tracer : undefined
  // Other code may have filled what was empty when set-up code made it.
  const unseen = collection.some((atom) => atom.kind === 'fresh' && heap.isShared(atom))
    ? OUTSIDE
    : NOTHING
  repeatWith(
    machine,
    collection,
    () => {
      const element = join(heap.elements(collection), unseen)
      if (element.length > 0) body(tracer?.distinguish?.(element, body) ?? element, PRIMITIVE)
    },
    collection.every(listsKeys),
  )
}

/** The result of `Object.keys` or `Object.entries`. */
const listsKeys = (atom: Atom): boolean =>
  atom.kind === 'fresh' &&
  'callee' in atom.origin &&
  /^Object\.(keys|entries)$/.test(spell(atom.origin.callee as Node) ?? '')

/** With `isOverKeys`, no two passes have the same key. */
function repeatWith(
  machine: Machine,
  collection: Value,
  pass: () => void,
  isOverKeys: boolean,
): void {
  const done = new Junction(machine.journal)
  const swept = unroll(
    machine,
    () => {
      machine.observe(collection, 'shallow')
      done.arrive()
      pass()
    },
    isOverKeys,
  )
  done.arrive()
  finish(machine, done, swept)
}

/**
 * Runs the passes. Gives the last values of the members that they set on swept objects: such an
 * object stands for the elements that the loop visits, so no pass at all means no such object.
 */
function unroll(machine: Machine, pass: () => void, isOverKeys = false): Map<Cell, Value> {
  const { journal, run } = machine
  const swept = new Map<Cell, Value>()
  const start = journal.mark()
  const passes = ++journal.loopDepth > MAX_REPEATED_DEPTH ? 1 : MAX_PASSES
  for (let count = 1; journal.isReachable; count++) {
    const mark = journal.mark()
    pass()
    if (isSettled(machine, mark, start)) break
    if (count < passes && machine.canAfford()) {
      for (const cell of journal.changesSince(mark).keys()) machine.heap.forgetKey(cell, isOverKeys)
      continue
    }
    run.isApproximate = true
    break
  }
  journal.loopDepth--
  for (const cell of journal.isReachable ? journal.changesSince(start).keys() : []) {
    if (cell.holder?.isIterated) swept.set(cell, cell.value)
  }
  return swept
}

function finish({ journal }: Machine, done: Junction, swept: ReadonlyMap<Cell, Value>): void {
  if (done.resume()) for (const [cell, value] of swept) journal.write(cell, value)
}

function isSettled({ journal }: Machine, pass: Mark, loop: Mark): boolean {
  for (const [cell, before] of journal.changesSince(pass)) {
    if (!journal.isOlder(cell, cell.holder ? loop.time : pass.time)) continue
    if (!cell.value.every((atom) => before.some((known) => isAlike(known, atom)))) return false
  }
  return true
}

/** Whether a pass that starts with `atom` would go as one that starts with `known` did. */
function isAlike(known: Atom, atom: Atom): boolean {
  if (known === atom) return true
  switch (atom.kind) {
    case 'primitive':
      return (
        known.kind === 'primitive' &&
        (!known.isConstant || (atom.isConstant && known.constant === atom.constant))
      )
    case 'fresh':
      return known.kind === 'fresh' && known.origin === atom.origin
    case 'closure':
      return known.kind === 'closure' && known.node === atom.node
    case 'state':
      return known.kind === 'state' && isSamePath(known, atom)
    default:
      return known.kind === atom.kind
  }
}
