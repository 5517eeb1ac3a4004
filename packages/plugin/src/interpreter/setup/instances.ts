// An instance of a class that we have not seen constructed, as a type or a declaration promises it.
import type { TSESTree } from '@typescript-eslint/utils'
import { UNKNOWN_ARGUMENTS } from '../../domain/runtime.ts'
import { type Scope, createScope } from '../../domain/scope.ts'
import {
  type Atom,
  type Fresh,
  NOTHING,
  OUTSIDE,
  UNDEFINED,
  type Value,
  isNullish,
  join,
  joinEach,
  widen,
} from '../../domain/values.ts'
import { remember } from '../../syntax/collections.ts'
import { boundNames } from '../../syntax/declarations.ts'
import { type Node, isFunction, keyName, lastName } from '../../syntax/nodes.ts'
import { type ClassModel, modelOf } from '../classes.ts'
import type { Machine } from '../machine.ts'
import { closureOf } from '../variables.ts'
import { instantiate } from './lazy.ts'

const MAX_ANCESTORS = 8

const instances = new WeakMap<Atom, Value>()

/** Each field is worked out when it is first read, from its type and its first value. */
export function anyInstance(machine: Machine, classes: Value): Value {
  return joinEach(classes, (atom) => remember(instances, atom, () => instanceOf(machine, atom)))
}

function instanceOf(machine: Machine, atom: Atom): Value {
  let model = modelOf(atom)
  if (!model) return NOTHING
  const self = [
    machine.heap.allocate('object', model.node.body, NOTHING, [model.prototype]),
  ] as const
  for (let depth = 0; model && depth < MAX_ANCESTORS; depth++) {
    const { node, parent, scope }: ClassModel = model
    const inner = createScope(node.body, scope, scope.born, { self, isLazy: true })
    defineFields(machine, self[0], node.body, inner)
    model = parent.map(modelOf).find(Boolean)
  }
  return self
}

function defineFields(
  machine: Machine,
  instance: Fresh,
  { body }: TSESTree.ClassBody,
  outer: Scope,
): void {
  const define = (name?: string, type?: Node, value?: Node | null, scope = outer): void => {
    if (name === undefined || instance.fields.has(name)) return
    const compute = (): Value => {
      const first = value ? machine.evaluate(value, scope, name) : UNDEFINED
      const known = machine.annotate(first, type, scope).filter((atom) => !isNullish(atom))
      // Any method may have replaced it since.
      return join(widen(known), OUTSIDE)
    }
    machine.heap.define(instance, name, () => machine.silently(compute, true))
  }
  const fields = body.filter((it) => it.type === 'PropertyDefinition').filter((it) => !it.static)
  const typeOf = (name: string | undefined): Node | undefined =>
    fields.find(({ computed, key }) => keyName(key, computed) === name)?.typeAnnotation

  for (const member of body) {
    if (member.type !== 'MethodDefinition' || member.kind !== 'constructor') continue
    if (!isFunction(member.value)) continue
    const scope = instantiate(machine, closureOf(member.value, outer), UNKNOWN_ARGUMENTS)
    for (const parameter of member.value.params)
      if (parameter.type === 'TSParameterProperty')
        define(boundNames(parameter)[0], parameter.parameter.typeAnnotation)
    for (const statement of member.value.body.body) {
      const node = statement.type === 'ExpressionStatement' ? statement.expression : statement
      if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') continue
      const name = node.left.object.type === 'ThisExpression' ? lastName(node.left) : undefined
      define(name, typeOf(name), node.right, scope)
    }
  }
  for (const { computed, key, typeAnnotation, value } of fields)
    define(keyName(key, computed), typeAnnotation, value)
}
