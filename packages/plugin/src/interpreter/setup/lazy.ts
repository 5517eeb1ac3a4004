// Set-up code: modules, `setup` functions and composables. It does not run in order. Each binding
// is evaluated when it is first read, so that a getter pays only for what it uses.
import { Cell } from '../../domain/journal.ts'
import { stateRef } from '../../domain/refs.ts'
import { type Arguments, UNKNOWN_ARGUMENTS, argumentAt } from '../../domain/runtime.ts'
import { type Scope, createScope } from '../../domain/scope.ts'
import { adopt } from '../../domain/state.ts'
import {
  type Closure,
  DOM_NODE,
  NOTHING,
  OUTSIDE,
  PRIMITIVE,
  type State,
  UNDEFINED,
  type Value,
  isFresh,
  join,
  joinEach,
} from '../../domain/values.ts'
import { remember } from '../../syntax/collections.ts'
import { type Declaration, declarationsOf, opensScope } from '../../syntax/declarations.ts'
import { mayBeForeignMember } from '../../syntax/guesses.ts'
import {
  type FunctionNode,
  type Node,
  type Source,
  isFunction,
  spell,
  unwrap,
} from '../../syntax/nodes.ts'
import { propertiesOf } from '../../syntax/parents.ts'
import { ancestorsOf, resultsIn, resultsOf, someNode } from '../../syntax/walk.ts'
import { evaluateClass } from '../classes.ts'
import { truthiness } from '../conditions/narrow.ts'
import { evaluateEnum } from '../literals.ts'
import type { Machine } from '../machine.ts'
import { extract } from '../patterns.ts'
import { asConstant, madeConstants } from './constants.ts'
import { finishObject, reassignedVariable } from './reassignments.ts'

export function moduleScope(machine: Machine, source: Source): Scope {
  return remember(machine.lazyScopes, source.program, () =>
    createScope(source.program, source, machine.journal.birth(), { isLazy: true, self: OUTSIDE }),
  )
}

/** The scope in which a node stands, below `outer`, when we do not know how control got there. */
export function scopeAt(machine: Machine, node: Node, outer: Scope): Scope {
  const ancestors = ancestorsOf(outer.node, node)
  machine.journal.work += ancestors.length
  let scope = outer
  for (const ancestor of ancestors.slice(ancestors.indexOf(outer.node) + 1)) {
    const isBody = isFunction(scope.node) && scope.node.body === ancestor
    if (!isBody && (opensScope(ancestor) || ancestor.type === 'ClassBody')) {
      scope = lazyScope(machine, ancestor, scope)
    }
  }
  return scope
}

function lazyScope(machine: Machine, node: Node, outer: Scope): Scope {
  const known = machine.lazyScopes.get(node)
  if (known?.parent === outer) return known
  const context = machine.contexts.get(node)
  const hasOwnThis =
    node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression')
  const scope = createScope(node, outer, machine.journal.birth(), {
    isLazy: true,
    self: context?.self ?? (hasOwnThis ? OUTSIDE : undefined),
    ...(isFunction(node) && { args: context?.args ?? UNKNOWN_ARGUMENTS, store: undefined }),
  })
  if (!known) machine.lazyScopes.set(node, scope)
  return scope
}

/** The scope of one call of a function, in which nothing has run yet. */
export function instantiate(
  machine: Machine,
  { node, scope, self }: Closure,
  args: Arguments,
  store?: State,
): Scope {
  return createScope(node, scope, machine.journal.birth(), { isLazy: true, args, store, self })
}

export function setUp(
  machine: Machine,
  setup: Closure,
  args: Arguments,
  store: State | undefined,
): Value {
  const { node } = setup
  const scope = instantiate(machine, setup, args, store)
  if (store) machine.lazyScopes.set(node, scope)
  const result = joinEach(reachedResults(machine, node.body, scope), (result) =>
    machine.evaluate(result, result === node.body ? scope : scopeAt(machine, result, scope)),
  )
  return machine.annotate(result.length > 0 ? result : UNDEFINED, node.returnType, scope)
}

/** What a body may return, less the branches that a constant condition rules out. */
function reachedResults(machine: Machine, body: Node, scope: Scope): Node[] {
  if (body.type !== 'BlockStatement') return [body]
  const results: Node[] = []
  const goesOn = (statement: Node | null): boolean => {
    const own = statement ? resultsIn(statement) : []
    if (!statement || own.length === 0) return true
    if (statement.type === 'BlockStatement') return statement.body.every(goesOn)
    if (statement.type !== 'IfStatement')
      return results.push(...own) > 0 && statement.type !== 'ReturnStatement'
    const test = machine.evaluate(statement.test, scopeAt(machine, statement.test, scope))
    const branches = [true, false].filter((outcome) => truthiness(test, outcome).length > 0)
    return branches
      .map((outcome) => goesOn(outcome ? statement.consequent : statement.alternate))
      .includes(true)
  }
  machine.nested(() => goesOn(body), true)
  return results
}

const setUpFunctions = new WeakMap<Node, boolean>()

/**
 * A function that leaves functions behind, as a composable does. Those may run at any later time, so
 * its statements are taken apart as a module's are. One that reassigns its variables runs in order.
 */
export function isSetUpFunction(node: FunctionNode): boolean {
  return remember(setUpFunctions, node, () => {
    const isOwn = (inner: Node): boolean => !isFunction(inner)
    const isLeftBehind = (inner: Node): boolean =>
      inner.type === 'CallExpression'
        ? inner.callee.type === 'Identifier' && inner.arguments.some(isFunction)
        : inner.type === 'FunctionDeclaration' ||
          (inner.type === 'VariableDeclarator' && inner.init !== null && isFunction(inner.init))
    const reassigns = (inner: Node): boolean =>
      inner.type === 'AssignmentExpression' &&
      inner.left.type === 'Identifier' &&
      declarationsOf(node).has(inner.left.name)
    return (
      !node.async &&
      someNode(node.body, isLeftBehind, isOwn) &&
      !someNode(node.body, reassigns, isOwn)
    )
  })
}

export function deferBinding(
  machine: Machine,
  cell: Cell,
  name: string,
  declaration: Declaration,
  scope: Scope,
): void {
  cell.value = OUTSIDE
  const compute = (): Value => {
    const initial = initialValue(machine, name, declaration, scope)
    const mayChange =
      declaration.kind === 'variable' ? !declaration.isConstant : declaration.kind === 'parameter'
    const value = mayChange ? reassignedVariable(machine, initial, name, scope) : initial
    cell.value = join(external(value), asReturnedRef(machine, value, name, scope))
    if (declaration.kind === 'variable' && value.some(isFresh))
      finishObject(machine, value, name, scope)
    if (machine.run.isCut) machine.cutBindings.set(cell, machine.run)
    return cell.value
  }
  cell.defer(() =>
    machine.silently(compute, machine.run.options.isForShape && isOnlyLookedInto(machine, scope)),
  )
}

/** A function of another file that we have not seen called. */
const isOnlyLookedInto = ({ lazyScopes, source }: Machine, scope: Scope): boolean =>
  scope.source !== source && !!scope.parent && !scope.store && lazyScopes.get(scope.node) === scope

/** Pinia makes state of every ref that a setup returns, so also of one that an unknown function made. */
function asReturnedRef(
  machine: Machine,
  value: Value,
  name: string,
  { node, store }: Scope,
): Value {
  if (!store || !isFunction(node) || machine.lazyScopes.get(node)?.store !== store) return NOTHING
  if (mayBeForeignMember(name) || !value.every(({ kind }) => kind === 'unknown')) return NOTHING
  const isReturned = resultsOf(node.body).some(
    (result) =>
      result.type === 'ObjectExpression' &&
      [...propertiesOf(result).values()].some((member) => spell(member) === name),
  )
  return isReturned ? [stateRef(machine, store, adopt(store, name, NOTHING))] : NOTHING
}

/** What a variable of set-up code holds, other code can reach too. */
function external(value: Value): Value {
  return value.some(({ kind }) => kind === 'unknown')
    ? joinEach(value, (atom) => (atom.kind === 'unknown' && atom !== DOM_NODE ? OUTSIDE : [atom]))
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
      return machine.imports.import(declaration.from, declaration.name, scope.source, name)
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
    const value = node.init ? machine.evaluate(node.init, scope, name) : UNDEFINED
    if (
      !scope.parent &&
      name !== undefined &&
      node.init &&
      unwrap(node.init).type !== 'ObjectExpression'
    )
      asConstant(madeConstants(machine, value, name, scope), scope)
    return machine.annotate(value, node.id.typeAnnotation, scope)
  }
  if (node.id.type === 'Identifier') return compute()
  return remember(scope.cells, node, () => new Cell(scope.born, compute)).value
}
