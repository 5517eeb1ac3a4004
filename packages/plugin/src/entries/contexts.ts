// What Vue and Pinia call the functions of the linted file with.
import { type Context, NO_ARGUMENTS } from '../domain/runtime.ts'
import {
  NOTHING,
  OUTSIDE,
  UNDEFINED,
  type Value,
  isCallable,
  isState,
  join,
  joinEach,
} from '../domain/values.ts'
import { isWatch } from '../syntax/guesses.ts'
import { type FunctionNode, type Node, keyName, lastName, unwrap } from '../syntax/nodes.ts'
import { callGiven, nameOf, placeInObject } from '../syntax/parents.ts'
import { componentOf } from './component-options.ts'
import type { SourceFile } from './file.ts'

const GIVEN_THE_INSTANCE = new Set<unknown>(['computed', 'data', 'render'])

const given = (...values: Value[]): Context => ({ args: { values, rest: OUTSIDE } })

/** For a function among the options of a component. */
export function componentContext(file: SourceFile, node: FunctionNode): Context | undefined {
  const component = componentOf(node)
  if (!component) return undefined
  const instance = [file.instanceOf(component.options)]
  const self = node.type === 'ArrowFunctionExpression' ? undefined : instance
  if (GIVEN_THE_INSTANCE.has(component.option) && nameOf(node) !== 'set')
    return { self, ...given(instance) }
  if (component.option !== 'watch') return { self }

  const path =
    nameOf(node) === 'handler' ? nameOf(placeInObject(node)?.object ?? node) : nameOf(node)
  const { machine } = file
  const watched = machine.silently(() =>
    (path ?? '').split('.').reduce<Value>((value, key) => machine.heap.read(value, key), instance),
  )
  return { self, ...given(watched) }
}

/** For a method, whose `this` has the fields that the class initialises: `shop = useShop()`. */
export function classContext(
  file: SourceFile,
  { parent: method }: FunctionNode,
): Context | undefined {
  if (method.type !== 'MethodDefinition' || method.static) return undefined
  const { heap } = file.machine
  const self = file.machine.silently(() => {
    const instance = heap.allocate('instance', method.parent, NOTHING, OUTSIDE)
    for (const field of method.parent.body) {
      if (
        field.type !== 'PropertyDefinition' ||
        field.static ||
        field.value?.type !== 'CallExpression'
      )
        continue
      const { computed, key, value } = field
      heap.define(instance, keyName(key, computed) ?? '', () => join(file.valueOf(value), OUTSIDE))
    }
    return [instance]
  })
  return { self }
}

/** For a function that is given to `watch`, `$patch`, `$subscribe` or `mapState`. */
export function callbackContext(file: SourceFile, node: FunctionNode): Context | undefined {
  const object = placeInObject(node)?.object
  const call = callGiven(object ?? node)
  const [first, second] = call?.arguments ?? []
  if (!call || !first) return undefined
  const callee = unwrap(call.callee)
  const name = lastName(callee) ?? ''

  if (object)
    return second && /^map(State|Getters)$/.test(name)
      ? mappedContext(file, call, first)
      : undefined
  if (isWatch(call) && second && unwrap(second) === node) return given(watchedValue(file, first))
  if (callee.type !== 'MemberExpression' || (name !== '$patch' && name !== '$subscribe'))
    return undefined
  const state = file.machine.silently(() =>
    file.machine.heap.read(file.valueOf(callee.object).filter(isState), '$state'),
  )
  return name === '$patch' ? given(state) : given(OUTSIDE, state)
}

function mappedContext(
  file: SourceFile,
  call: Node & { callee: Node },
  use: Node,
): Context | undefined {
  const { machine } = file
  if (!file.libraryName(call.callee)?.startsWith('pinia.')) return undefined
  const store = machine.silently(() =>
    machine.call(file.valueOf(use), UNDEFINED, NO_ARGUMENTS, file.siteOf(use)),
  )
  const component = componentOf(call.parent?.type === 'SpreadElement' ? call.parent.parent : call)
  return { self: component && [file.instanceOf(component.options)], ...given(store) }
}

function watchedValue(file: SourceFile, source: Node): Value {
  const { machine } = file
  const node = unwrap(source)
  return machine.silently(() => {
    if (node.type === 'ArrayExpression') {
      return [
        machine.heap.tuple(
          node,
          node.elements.map((element) => (element ? watchedValue(file, element) : UNDEFINED)),
        ),
      ]
    }
    return joinEach(file.valueOf(node), (atom) =>
      isCallable(atom)
        ? machine.callBack([atom], NO_ARGUMENTS, file.siteOf(node))
        : machine.heap.unref([atom]),
    )
  })
}
