import { Cell } from '../domain/journal.ts'
import type { Site } from '../domain/runtime.ts'
import { type Scope, createScope, findScope } from '../domain/scope.ts'
import { type Closure, UNDEFINED, UNKNOWN, type Value, nextId } from '../domain/values.ts'
import { declarationsOf } from '../syntax/declarations.ts'
import type { FunctionNode, Node } from '../syntax/nodes.ts'
import { choose } from './conditions/agreement.ts'
import { forgetRefinements } from './conditions/refinements.ts'
import type { Machine } from './machine.ts'
import { deferBinding } from './setup/lazy.ts'

export function closureOf(node: FunctionNode, scope: Scope, name?: string): Closure {
  return { kind: 'closure', id: nextId(), node, scope, name: name ?? node.id?.name }
}

/** The scope of a block, loop or `catch` that is about to run. */
export function enterScope(machine: Machine, node: Node, outer: Scope): Scope {
  return declarationsOf(node).size > 0 ? createScope(node, outer, machine.journal.birth()) : outer
}

export function readVariable(machine: Machine, name: string, from: Scope): Value {
  const scope = findScope(name, from)
  if (scope && !scope.subject) {
    const cell = cellOf(machine, name, scope)
    const cut = machine.cutBindings.get(cell)
    if (cut) machine.run.inherit(cut)
    return scope.isLazy ? machine.heap.asSeenLater(cell.value) : cell.value
  }
  if (name === 'undefined') return UNDEFINED
  return scope?.subject?.get(name) ?? machine.imports.global(name, from.source)
}

export function assignVariable(machine: Machine, name: string, value: Value, site: Site): void {
  const scope = findScope(name, site.scope)
  if (!scope || !machine.journal.isReachable) return
  forgetRefinements(machine)
  if (scope.subject) scope.subject.set?.(name, value, site)
  else {
    const cell = cellOf(machine, name, scope)
    machine.journal.write(cell, choose(machine, value, cell.value))
  }
}

/** Gives a `let`, a `const` or a parameter its first value, which no branch can undo. */
export function initializeVariable(name: string, value: Value, scope: Scope): void {
  const cell = scope.cells.get(name)
  if (cell) cell.value = value
  else scope.cells.set(name, new Cell(scope.born, value))
}

function cellOf(machine: Machine, name: string, scope: Scope): Cell {
  let cell = scope.cells.get(name)
  if (cell) return cell
  const declaration = scope.declarations.get(name)
  scope.cells.set(
    name,
    (cell = new Cell(scope.born, declaration?.kind === 'variable' ? UNDEFINED : UNKNOWN)),
  )
  if (declaration?.kind === 'function') cell.value = [closureOf(declaration.node, scope)]
  else if (declaration && scope.isLazy) deferBinding(machine, cell, name, declaration, scope)
  return cell
}

/** Refines what a variable of the current run holds, if `node` is one. */
export function updateVariable(
  machine: Machine,
  node: Node,
  from: Scope,
  update: (value: Value) => Value,
): void {
  if (node.type !== 'Identifier') return
  const scope = findScope(node.name, from)
  // Set-up code is not undone, so what a branch knows there would stay.
  if (!scope || scope.subject || scope.born.journal !== machine.journal || scope.isLazy) return
  const cell = cellOf(machine, node.name, scope)
  machine.journal.write(cell, update(cell.value))
}
