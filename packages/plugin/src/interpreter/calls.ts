// From a call expression to the functions and rows that it may mean.
import type { TSESTree } from '@typescript-eslint/utils'
import { applySignature } from '../builtins/apply.ts'
import { builtinMethod, mayHaveEffect } from '../builtins/methods.ts'
import { Junction } from '../domain/journal.ts'
import type { Key } from '../domain/keys.ts'
import {
  type Arguments,
  type Invocation,
  NO_ARGUMENTS,
  type Site,
  argumentAt,
  callOf,
} from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import { doubt } from '../domain/state.ts'
import {
  type Atom,
  DOM,
  DOM_NODE,
  EXTERNAL,
  NOTHING,
  OUTSIDE,
  OVERFLOW,
  PRIMITIVE,
  UNDEFINED,
  UNKNOWN,
  type Value,
  cellsOf,
  isCallable,
  isFresh,
  isNullish,
  isState,
  join,
  joinEach,
  native,
  widen,
} from '../domain/values.ts'
import { isTranslation } from '../syntax/guesses.ts'
import { type Node, borrowedBy, keyName, unwrap } from '../syntax/nodes.ts'
import type { VFilterSequence } from '../syntax/template.ts'
import { construct } from './classes.ts'
import { invoke } from './functions.ts'
import { evaluateList, spreadOf } from './literals.ts'
import type { Machine } from './machine.ts'
import { evaluateKeys } from './patterns.ts'
import { withAssignedShape } from './setup/assigned.ts'
import { readVariable } from './variables.ts'

/** A call, less its callee. */
export type Request = Omit<Invocation, 'callee'>

type CallNode = TSESTree.CallExpression | TSESTree.TaggedTemplateExpression

export function evaluateCall(
  machine: Machine,
  node: CallNode,
  scope: Scope,
  name?: string,
): { result: Value; args: Arguments } {
  const isTagged = node.type === 'TaggedTemplateExpression'
  const callee = unwrap(isTagged ? node.tag : node.callee)
  const evaluateArguments = (): Arguments =>
    evaluateList(machine, isTagged ? [null, ...node.quasi.expressions] : node.arguments, scope)
  const site = { node, scope, name }

  if (!isTagged && isTranslation(callee, node.arguments)) {
    const args = evaluateArguments()
    callUnknown(machine, { self: NOTHING, args })
    return { result: PRIMITIVE, args }
  }
  if (callee.type === 'MemberExpression') {
    const receiver = borrowedBy(callee)
      ? evaluateBorrowed(machine, callee.object, scope)
      : machine.evaluate(callee.object, scope)
    const keys = evaluateKeys(machine, callee, scope)
    const args = evaluateArguments()
    if (callee.object.type !== 'Super')
      return {
        result: eachOf(machine, keys, (key) => callMethod(machine, receiver, key, args, site)),
        args,
      }
    const method = joinEach(keys, (key) =>
      machine.heap.read(machine.heap.read(receiver, 'prototype'), key),
    )
    return { result: machine.call(method, scope.self ?? OUTSIDE, args, site), args }
  }
  const target = machine.evaluate(callee, scope)
  const args = evaluateArguments()
  // A function that we cannot see, and that is given nothing, may well read a store.
  if (args.values.length === 0 && target.includes(EXTERNAL)) machine.observe([OVERFLOW], 'deep')
  if (callee.type === 'Super')
    return { result: construct(machine, target, args, site, scope.self), args }
  return { result: machine.call(target, UNDEFINED, args, site), args }
}

/** Calls what an expression refers to, as Vue does with `@click="store.$reset"`. */
export function callReference(machine: Machine, node: Node, args: Arguments, scope: Scope): Value {
  const site = { node, scope }
  if (node.type !== 'MemberExpression')
    return machine.call(machine.evaluate(node, scope), UNDEFINED, args, site)
  const receiver = machine.evaluate(node.object, scope)
  return eachOf(machine, evaluateKeys(machine, node, scope), (key) =>
    callMethod(machine, receiver, key, args, site),
  )
}

/** The function before `.call` or `.apply`, which may be a method of an array: `[].push.apply`. */
function evaluateBorrowed(machine: Machine, lender: Node, scope: Scope): Value {
  const node = unwrap(lender)
  const name = node.type === 'MemberExpression' ? keyName(node.property, node.computed) : undefined
  if (node.type !== 'MemberExpression' || name === undefined) return machine.evaluate(lender, scope)
  return joinEach(machine.evaluate(node.object, scope), (atom) =>
    methodOf(machine, atom, name, NO_ARGUMENTS, { node, scope }),
  )
}

export function evaluateFilters(
  machine: Machine,
  { expression, filters }: VFilterSequence,
  scope: Scope,
): Value {
  const { heap } = machine
  const known = heap.read(readVariable(machine, '$options', scope), 'filters')
  return filters.reduce(
    (value, node) => {
      const { values, rest } = evaluateList(machine, node.arguments, scope)
      const args = { values: [value, ...values], rest }
      return machine.call(heap.read(known, node.callee.name), UNDEFINED, args, { node, scope })
    },
    machine.evaluate(expression, scope),
  )
}

export function evaluateNew(machine: Machine, node: TSESTree.NewExpression, scope: Scope): Value {
  const callee = machine.evaluate(node.callee, scope)
  return construct(machine, callee, evaluateList(machine, node.arguments, scope), { node, scope })
}

function callMethod(
  machine: Machine,
  receiver: Value,
  key: Key,
  args: Arguments,
  site: Site,
): Value {
  // One call for each method, with all the receivers that have it.
  const receivers = new Map<Atom, Value>()
  for (const atom of receiver) {
    if (isNullish(atom)) continue
    // Whether `reverse` or `add` changes anything depends on what the state holds.
    const mayChange = isState(atom) && typeof key === 'string' && mayHaveEffect(key)
    for (const method of methodOf(
      machine,
      mayChange ? withAssignedShape(machine, atom) : atom,
      key,
      args,
      site,
    )) {
      receivers.set(method, join(receivers.get(method) ?? NOTHING, [atom]))
    }
  }
  const result = eachOf(machine, [...receivers], ([method, self]) =>
    callAtom(machine, method, { self, args, site, isCallback: false }),
  )
  return receiver.some(isNullish) || receivers.size === 0 ? join(result, UNDEFINED) : result
}

function methodOf(machine: Machine, receiver: Atom, key: Key, args: Arguments, site: Site): Value {
  if (typeof key === 'string') {
    const borrowed = isCallable(receiver) ? FUNCTION_METHODS.get(key) : undefined
    if (borrowed && !(receiver.kind === 'native' && receiver.get(key)))
      return [borrowedMethod(machine, borrowed)]
    const builtin = builtinMethod(receiver, key, site.node)
    if (builtin && !machine.heap.declared([receiver], key))
      return (builtin.signature?.accepts?.(args) ?? true) ? [builtin] : UNKNOWN
  }
  return machine.read([receiver], key, site)
}

type FunctionMethod = (machine: Machine, callee: Value, args: Arguments, site: Site) => Value

const withoutFirst = (args: Arguments): Arguments => ({ ...args, values: args.values.slice(1) })

const FUNCTION_METHODS = new Map<string, FunctionMethod>([
  [
    'call',
    (machine, callee, args, site) =>
      machine.call(callee, argumentAt(args, 0), withoutFirst(args), site),
  ],
  [
    'apply',
    (machine, callee, args, site) =>
      machine.call(
        callee,
        argumentAt(args, 0),
        args.values[1] ? spreadOf(machine, args.values[1]) : NO_ARGUMENTS,
        site,
      ),
  ],
  [
    'bind',
    (machine, callee, bound) => [
      native({
        wraps: callee,
        holds: bound.values.reduce(join, NOTHING),
        signature: {
          isTransparent: true,
          returns: ({ args, site }) =>
            machine.call(
              callee,
              argumentAt(bound, 0),
              { ...args, values: [...bound.values.slice(1), ...args.values] },
              site,
            ),
        },
      }),
    ],
  ],
])

function borrowedMethod(machine: Machine, method: FunctionMethod): Atom {
  return native({
    signature: {
      isTransparent: true,
      returns: ({ self, args, site }) => method(machine, self, args, site),
    },
  })
}

export function callValue(machine: Machine, callee: Value, request: Request): Value {
  const candidates = callee.filter((atom) => !isNullish(atom))
  if (candidates.length === 0) return UNDEFINED
  return eachOf(machine, candidates, (atom) => callAtom(machine, atom, request))
}

/** Runs alternatives, each from the same starting point. */
function eachOf<Item>(
  { journal }: Machine,
  items: readonly Item[],
  run: (item: Item) => Value,
): Value {
  const [first] = items
  if (first === undefined || !journal.isReachable) return NOTHING
  if (items.length === 1) return run(first)
  const [start, end] = [new Junction(journal), new Junction(journal)]
  start.arrive()
  let result = NOTHING
  for (const item of items) {
    start.resume()
    result = join(result, run(item))
    end.jump()
  }
  end.resume()
  return result
}

function callAtom(machine: Machine, callee: Atom, request: Request): Value {
  // Spelled out, since every call passes here and a spread is slow.
  const { args, isCallback, self, site } = request
  if (callee.kind === 'closure') return invoke(machine, { site, callee, self, args, isCallback })
  if (isState(callee) && isCallable(callee))
    machine.record({ kind: 'write', site, target: [callee] }, callee)
  if (callee.kind !== 'native' || !callee.signature) return callUnknown(machine, request)
  const { name = '', signature } = callee
  const call = callOf(machine, site, self, args)
  const result = machine.nested(() => applySignature(name, signature, call), UNKNOWN)
  if (!signature.isOpaque) return result
  const unknown = callUnknown(machine, request)
  return signature.returns ? result : unknown
}

/** Code that we cannot see may read all that it is given, and rework the objects that we made. */
export function callUnknown(
  machine: Machine,
  { self, args }: Pick<Request, 'self' | 'args'>,
): Value {
  const { heap, journal } = machine
  const given = args.values.reduce(join, args.rest ?? NOTHING)
  machine.observe(self, 'deep')
  machine.observe(given, 'kept')
  for (const object of given.filter(isFresh)) {
    if (heap.isShared(object)) continue
    for (const cell of object.fields.values())
      if (cell.isComputed) journal.write(cell, widen(cell.value))
    if (object.items.value.length + object.fields.size + object.bases.value.length === 0)
      heap.add(object, UNKNOWN)
  }
  return self.includes(DOM_NODE) ? DOM : UNKNOWN
}

/** A call that the budget leaves no room for. What it would have done to fresh objects is open. */
export function skipCall(machine: Machine, request: Request): Value {
  const given = request.args.values.reduce(join, request.self)
  for (const object of given.filter(isFresh)) {
    for (const cell of cellsOf(object)) {
      if (cell.isComputed) machine.journal.write(cell, doubt(cell.value))
    }
  }
  return callUnknown(machine, request)
}
