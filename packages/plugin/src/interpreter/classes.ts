import type { TSESTree } from '@typescript-eslint/utils'
import { type Arguments, type Site, argumentAt } from '../domain/runtime.ts'
import { type Scope, createScope } from '../domain/scope.ts'
import {
  type Atom,
  type Fresh,
  NOTHING,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isCallable,
  isFresh,
  joinEach,
  native,
} from '../domain/values.ts'
import { remember } from '../syntax/collections.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type ClassNode, isFunction, keyName } from '../syntax/nodes.ts'
import { callUnknown } from './calls.ts'
import type { Machine } from './machine.ts'
import type { Run } from './run.ts'
import { closureOf, initializeVariable } from './variables.ts'

export interface ClassModel {
  readonly node: ClassNode
  readonly scope: Scope
  readonly parent: Value
  readonly prototype: Fresh
}

const models = new WeakMap<Atom, ClassModel>()

export const modelOf = (atom: Atom): ClassModel | undefined => models.get(atom)
export const isClass = (atom: Atom): boolean => models.has(atom)

export function evaluateClass(machine: Machine, node: ClassNode, outer: Scope): Value {
  const { heap } = machine
  const parent = node.superClass ? machine.evaluate(node.superClass, outer) : NOTHING
  const declarations = new Map([['super', { kind: 'opaque', node } as const]])
  const scope = createScope(node, outer, outer.born, { declarations })
  initializeVariable('super', parent, scope)

  const prototype = heap.allocate('object', node.body, NOTHING, heap.read(parent, 'prototype'))
  const statics = heap.allocate('object', node, NOTHING, parent)
  for (const member of node.body.body) {
    if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') continue
    const { value } = member
    const name = keyName(member.key, member.computed)
    if (name === undefined || !value) continue
    if (member.type === 'PropertyDefinition') {
      if (member.static)
        heap.define(statics, name, () =>
          machine.silently(() => machine.evaluate(value, scope, name)),
        )
    } else if (isFunction(value) && member.kind !== 'set' && member.kind !== 'constructor') {
      const method = closureOf(value, scope, name)
      heap.define(member.static ? statics : prototype, name, [
        member.kind === 'get' ? { ...method, role: 'accessor' } : method,
      ])
    }
  }
  const value = native({
    get: (name) => (name === 'prototype' ? [prototype] : heap.declared([statics], name)),
  })
  models.set(value, { node, scope, parent, prototype })
  return [value]
}

/** `new`, or with `self` a call of `super`. */
export function construct(
  machine: Machine,
  callee: Value,
  args: Arguments,
  site: Site,
  self?: Value,
): Value {
  return joinEach(callee, (atom) => {
    const model = models.get(atom)
    if (model && machine.run.options.isForShape) return machine.anyInstance([atom])
    if (model) {
      const isOurs = model.parent.every(isClass)
      const object = machine.heap.allocate(isOurs ? 'object' : 'instance', site.node, NOTHING, [
        model.prototype,
      ])
      const instance = self ?? [object]
      if (!self && isRepeated(machine.run, model.node, args)) machine.heap.assign(object, UNKNOWN)
      else machine.nested(() => initialize(machine, model, instance, args, site), undefined)
      return instance
    }
    if (atom.kind !== 'closure' && isCallable(atom))
      return machine.call([atom], UNDEFINED, args, site)
    const members = callUnknown(machine, { self: NOTHING, args })
    return [machine.heap.allocate('instance', site.node, NOTHING, members)]
  })
}

/** Models make their parts, and those theirs. In a long run, a part stands for those of its class and data. */
function isRepeated(run: Run, node: ClassNode, { values }: Arguments): boolean {
  const given = values.flat().filter(run.isGuarded)
  const known = remember(run.constructed, node, () => new Set())
  const isKnown = known.size > 0 && given.every((atom) => known.has(atom))
  for (const atom of [...UNDEFINED, ...given]) known.add(atom)
  return isKnown && run.isLong && run.calls.filter(({ isCallback }) => !isCallback).length > 1
}

function initialize(
  machine: Machine,
  { node, parent, scope }: ClassModel,
  self: Value,
  args: Arguments,
  site: Site,
): void {
  const set = (name: string, value: Value): void => {
    for (const object of self.filter(isFresh)) machine.heap.write(object, name, value)
  }
  const members = node.body.body
  const definition = members.find(
    (member): member is TSESTree.MethodDefinition =>
      member.type === 'MethodDefinition' &&
      member.kind === 'constructor' &&
      isFunction(member.value),
  )
  if (!definition && parent.length > 0) construct(machine, parent, args, site, self)
  if (!machine.canAfford()) return

  const fieldScope = createScope(node.body, scope, machine.journal.birth(), { self })
  for (const member of members) {
    if (member.type !== 'PropertyDefinition' || member.static || !member.value) continue
    const name = keyName(member.key, member.computed)
    if (name !== undefined) set(name, machine.evaluate(member.value, fieldScope, name))
  }
  if (!definition || !isFunction(definition.value)) return
  definition.value.params.forEach((parameter, index) => {
    const [name] = parameter.type === 'TSParameterProperty' ? boundNames(parameter) : []
    if (name !== undefined) set(name, argumentAt(args, index))
  })
  machine.call([closureOf(definition.value, scope, node.id?.name)], self, args, site)
}
