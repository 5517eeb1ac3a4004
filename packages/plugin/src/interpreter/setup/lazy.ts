// Set-up code: modules, `setup` functions and composables. It does not run in order. Each binding
// is evaluated when it is first read, so that a getter pays only for what it uses.
import { Cell } from '../../domain/journal.ts'
import { type Arguments, UNKNOWN_ARGUMENTS, argumentAt } from '../../domain/runtime.ts'
import { type Scope, createScope } from '../../domain/scope.ts'
import {
  type Closure,
  OUTSIDE,
  PRIMITIVE,
  type State,
  UNDEFINED,
  type Value,
  isFresh,
  joinEach,
} from '../../domain/values.ts'
import { type Declaration, opensScope } from '../../syntax/declarations.ts'
import { type Node, type Source, isFunction } from '../../syntax/nodes.ts'
import { ancestorsOf, resultsOf } from '../../syntax/walk.ts'
import { evaluateClass } from '../classes.ts'
import { evaluateEnum } from '../literals.ts'
import type { Machine } from '../machine.ts'
import { extract } from '../patterns.ts'
import { finishObject, reassignedVariable } from './reassignments.ts'

export function moduleScope(machine: Machine, source: Source): Scope {
  let scope = machine.standingScopes.get(source.program)
  if (!scope) {
    scope = createScope(source.program, source, machine.journal.birth(), {
      isLazy: true,
      self: OUTSIDE,
    })
    machine.standingScopes.set(source.program, scope)
  }
  return scope
}

/** The scope in which a node stands, below `outer`, when we do not know how control got there. */
export function scopeAt(machine: Machine, node: Node, outer: Scope): Scope {
  const ancestors = ancestorsOf(outer.node, node)
  machine.journal.work += ancestors.length
  let scope = outer
  for (const ancestor of ancestors.slice(ancestors.indexOf(outer.node) + 1)) {
    const isBody = isFunction(scope.node) && scope.node.body === ancestor
    if (!isBody && (opensScope(ancestor) || ancestor.type === 'ClassBody')) {
      scope = standingScope(machine, ancestor, scope)
    }
  }
  return scope
}

function standingScope(machine: Machine, node: Node, outer: Scope): Scope {
  const isNew = machine.standingScopes.get(node)?.parent !== outer
  // Asking for the context may define a store, whose setup then has its scope.
  const context =
    isNew && isFunction(node) ? machine.surroundings.contextOf(node, outer.source) : undefined
  const known = machine.standingScopes.get(node)
  if (known?.parent === outer) return known
  const hasOwnThis =
    node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression')
  const scope = createScope(node, outer, machine.journal.birth(), {
    isLazy: true,
    self: context?.self ?? (hasOwnThis ? OUTSIDE : undefined),
    ...(isFunction(node) && { args: context?.args ?? UNKNOWN_ARGUMENTS, owner: undefined }),
  })
  if (!known) machine.standingScopes.set(node, scope)
  return scope
}

/** The scope of one call of a function, in which nothing has run yet. */
export function instantiate(
  machine: Machine,
  { node, scope, self }: Closure,
  args: Arguments,
  owner?: State,
): Scope {
  return createScope(node, scope, machine.journal.birth(), { isLazy: true, args, owner, self })
}

export function setUp(
  machine: Machine,
  setup: Closure,
  args: Arguments,
  owner: State | undefined,
): Value {
  const { node } = setup
  const scope = instantiate(machine, setup, args, owner)
  if (owner) machine.standingScopes.set(node, scope)
  const result = joinEach(resultsOf(node.body), (result) =>
    machine.evaluate(result, result === node.body ? scope : scopeAt(machine, result, scope)),
  )
  return machine.annotate(result.length > 0 ? result : UNDEFINED, node.returnType, scope)
}

export function deferBinding(
  machine: Machine,
  cell: Cell,
  name: string,
  declaration: Declaration,
  scope: Scope,
): void {
  cell.value = OUTSIDE
  cell.defer(() =>
    machine.silently(() => {
      const initial = initialValue(machine, name, declaration, scope)
      const mayChange =
        declaration.kind === 'variable' ? !declaration.isConstant : declaration.kind === 'parameter'
      const value = mayChange ? reassignedVariable(machine, initial, name, scope) : initial
      cell.value = held(value)
      if (declaration.kind === 'variable' && value.some(isFresh))
        finishObject(machine, value, name, scope)
      if (machine.run.isCut) machine.cutBindings.add(cell)
      return cell.value
    }),
  )
}

/** What a variable of set-up code holds, other code can reach too. */
function held(value: Value): Value {
  return value.some(({ kind }) => kind === 'unknown')
    ? joinEach(value, (atom) => (atom.kind === 'unknown' ? OUTSIDE : [atom]))
    : value
}

function initialValue(
  machine: Machine,
  name: string,
  declaration: Declaration,
  scope: Scope,
): Value {
  switch (declaration.kind) {
    case 'import':
      return machine.surroundings.imports.import(
        declaration.from,
        declaration.name,
        scope.source,
        name,
      )
    case 'parameter':
      return extract(
        machine,
        declaration.node,
        argumentAt(scope.args ?? UNKNOWN_ARGUMENTS, declaration.index),
        name,
        scope,
      )
    case 'variable':
      return extract(
        machine,
        declaration.node.id,
        declaredValue(machine, declaration, scope),
        name,
        scope,
      )
    case 'class':
      return evaluateClass(machine, declaration.node, scope)
    default:
      return declaration.node.type === 'TSEnumDeclaration'
        ? evaluateEnum(declaration.node)
        : OUTSIDE
  }
}

/** The value of a declarator, which all names of its pattern share. */
function declaredValue(
  machine: Machine,
  { node, loop }: Declaration & { kind: 'variable' },
  scope: Scope,
): Value {
  const compute = (): Value => {
    if (loop?.type === 'ForOfStatement')
      return machine.heap.elements(machine.evaluate(loop.right, scope))
    if (loop) return PRIMITIVE
    const name = node.id.type === 'Identifier' ? node.id.name : undefined
    return machine.annotate(
      node.init ? machine.evaluate(node.init, scope, name) : UNDEFINED,
      node.id.typeAnnotation,
      scope,
    )
  }
  if (node.id.type === 'Identifier') return compute()
  let cell = scope.cells.get(node)
  if (!cell) scope.cells.set(node, (cell = new Cell(scope.born, compute)))
  return cell.value
}
