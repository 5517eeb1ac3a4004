// The shape that a type annotation gives to state which starts out empty: `[] as Row[]`.
import type { TSESTree } from '@typescript-eslint/utils'
import { TYPE_ARGUMENT, TYPE_NAMES, isDomType } from '../../builtins/type-names.ts'
import { NO_ARGUMENTS } from '../../domain/runtime.ts'
import { type Scope, findScope } from '../../domain/scope.ts'
import { withShape } from '../../domain/state.ts'
import {
  type Atom,
  DOM,
  DOM_NODE,
  NOTHING,
  type ObjectType,
  PRIMITIVE,
  UNDEFINED,
  UNKNOWN,
  type Value,
  constant,
  isConstant,
  isFresh,
  isNullish,
  isState,
  join,
  joinEach,
} from '../../domain/values.ts'
import { typeDeclaredIn } from '../../syntax/declarations.ts'
import { isPackageName, mayGiveStore } from '../../syntax/guesses.ts'
import { type Node, keyName } from '../../syntax/nodes.ts'
import { isClass } from '../classes.ts'
import { evaluateEnum } from '../literals.ts'
import type { Machine } from '../machine.ts'
import { readVariable } from '../variables.ts'

/** How many aliases are followed in a row. They can form a cycle. */
const MAX_ALIASES = 6

export function annotate(
  machine: Machine,
  value: Value,
  type: Node | undefined,
  scope: Scope,
  mayChange = scope.store !== undefined,
): Value {
  // Text or a number in state may give way to an object too: `'' as string | string[]`.
  const isNamed = type?.type === 'TSUnionType' || type?.type === 'TSTypeReference'
  const isOpen = (atom: Atom): boolean =>
    isFresh(atom) ||
    isNullish(atom) ||
    isInjected(atom) ||
    (atom.kind === 'native' && /^(Array|Object|Function)$/.test(atom.name ?? '')) ||
    (atom.kind === 'unknown' && scope.store !== undefined) ||
    (atom.kind === 'primitive' && isNamed && mayChange)
  if (!type || !machine.run.isSetup || !value.every(isOpen)) return value
  if (value.some((atom) => isFresh(atom) && atom.type === 'ref')) return value
  const declared = shapeOf(machine, type, scope, 0)
  if (value.every(isInjected)) return withShape(value, declared)
  // `null as string | null` never holds an object.
  if (scope.store && value.every(isNullish) && declared.every(({ kind }) => kind === 'primitive'))
    return join(value, declared)
  if (declared.includes(DOM_NODE)) return DOM
  // The members of a union such as `'inbox' | 'starred'` may be used as keys.
  const isUnion = mayChange && value.every(isConstant) && declared.every(isConstant)
  if (isUnion) return join(declared, value)
  const shape = declared.filter((atom) => isFresh(atom) || isState(atom))
  // `markRaw(x) as Chart` stays raw, and `Object.freeze` too.
  return value.some((atom) => isFresh(atom) && atom.isRaw) ? value : join(value, shape)
}

const isInjected = (atom: Atom): boolean =>
  isState(atom) && atom.owner.kind === 'injected' && atom.shape.length === 0

const ofType = (members: Value): Value =>
  members.map((atom) => (isConstant(atom) ? { ...atom, isOfType: true } : atom))

function shapeOf(machine: Machine, type: Node, scope: Scope, aliases: number): Value {
  const inner = (node: Node): Value =>
    machine.nested(() => shapeOf(machine, node, scope, aliases), UNKNOWN)
  switch (type.type) {
    case 'TSTypeAnnotation':
    case 'TSTypeAliasDeclaration':
      return inner(type.typeAnnotation)
    case 'TSTypeOperator':
      return type.operator === 'readonly' && type.typeAnnotation
        ? inner(type.typeAnnotation)
        : PRIMITIVE
    case 'TSUnionType':
      return joinEach(type.types, inner)
    case 'TSIntersectionType': {
      // `string & { brand: 'id' }` is a string.
      const parts = joinEach(type.types, inner)
      return parts.some((atom) => PRIMITIVE.includes(atom)) ? PRIMITIVE : parts
    }
    case 'TSArrayType':
      return collectionShape(machine, 'array', type, type.elementType, scope)
    case 'TSTupleType':
      return collectionShape(machine, 'array', type, undefined, scope)
    case 'TSTypeLiteral':
      return objectShape(machine, type, type.members, scope)
    case 'TSInterfaceDeclaration':
      return type.extends.reduce(
        (shape, { expression }) =>
          join(
            shape,
            expression.type === 'Identifier'
              ? namedShape(machine, expression.name, scope, aliases)
              : NOTHING,
          ),
        objectShape(machine, type, type.body.body, scope),
      )
    case 'TSTypeReference':
      return referenceShape(machine, type, scope, aliases)
    case 'TSLiteralType':
      return type.literal.type === 'Literal' ? ofType(constant(type.literal.value)) : PRIMITIVE
    case 'TSEnumDeclaration':
      return ofType(machine.heap.members(evaluateEnum(type)))
    case 'TSNullKeyword':
    case 'TSUndefinedKeyword':
      return UNDEFINED
    case 'TSBigIntKeyword':
    case 'TSBooleanKeyword':
    case 'TSNumberKeyword':
    case 'TSStringKeyword':
      return PRIMITIVE
    default:
      return UNKNOWN
  }
}

function referenceShape(
  machine: Machine,
  type: TSESTree.TSTypeReference,
  scope: Scope,
  aliases: number,
): Value {
  if (type.typeName.type !== 'Identifier') return UNKNOWN
  const { name } = type.typeName
  const [argument] = type.typeArguments?.params ?? []
  if (argument?.type === 'TSTypeQuery' && name === 'ReturnType') {
    const use = argument.exprName.type === 'Identifier' ? argument.exprName.name : ''
    if (mayGiveStore(use))
      return machine.call(readVariable(machine, use, scope), UNDEFINED, NO_ARGUMENTS, {
        node: type,
        scope,
      })
  }
  if (argument && /^(Computed|Shallow)?Ref$/.test(name)) {
    // A template reads it without `.value`.
    const holder = machine.heap.allocate('instance', type)
    holder.bases.defer(later(machine, argument, scope))
    machine.heap.define(holder, 'value', () => holder.bases.value)
    return [holder]
  }
  if (argument && (name === 'InjectionKey' || name === 'PropType')) {
    const token = machine.heap.allocate('instance', type)
    machine.heap.define(token, TYPE_ARGUMENT, later(machine, argument, scope))
    return [token]
  }
  const builtin =
    findScope(name, scope) || typeDeclaredIn(scope.source.program, name)
      ? undefined
      : TYPE_NAMES.get(name)
  if (isDomType(name) && !findScope(name, scope)) return DOM
  if (!builtin) return namedShape(machine, name, scope, aliases)
  const member = type.typeArguments?.params.at(-1)
  if (builtin !== 'same') return collectionShape(machine, builtin, type, member, scope)
  return member ? shapeOf(machine, member, scope, aliases + 1) : UNKNOWN
}

function namedShape(machine: Machine, name: string, scope: Scope, aliases: number): Value {
  if (aliases > MAX_ALIASES) return UNKNOWN
  const { source } = scope
  const local = typeDeclaredIn(source.program, name)
  const binding = findScope(name, scope)?.declarations.get(name)
  const imported =
    !local && binding?.kind === 'import'
      ? machine.imports.importType(binding.from, binding.name, source)
      : undefined
  const found = local ? { node: local, scope } : imported
  if (found) return shapeOf(machine, found.node, found.scope, aliases + 1)
  const classes = binding ? readVariable(machine, name, scope).filter(isClass) : NOTHING
  // A package's type is no array that we know of: Immutable's `List` has a `push` that changes nothing.
  if (classes.length === 0 && binding?.kind === 'import' && isPackageName(binding.from))
    return [machine.heap.allocate('instance', binding.node, NOTHING, UNKNOWN)]
  return classes.length > 0 ? machine.anyInstance(classes) : UNKNOWN
}

function later(machine: Machine, type: Node | undefined, scope: Scope): () => Value {
  return () => (type ? machine.silently(() => shapeOf(machine, type, scope, 0)) : UNKNOWN)
}

function collectionShape(
  machine: Machine,
  kind: ObjectType,
  origin: Node,
  member: Node | undefined,
  scope: Scope,
): Value {
  const collection = machine.heap.allocate(kind, origin)
  collection.items.defer(later(machine, member, scope))
  return [collection]
}

function objectShape(
  machine: Machine,
  origin: Node,
  members: readonly TSESTree.TypeElement[],
  scope: Scope,
): Value {
  const object = machine.heap.allocate('object', origin)
  for (const member of members) {
    if (member.type === 'TSIndexSignature')
      object.items.defer(later(machine, member.typeAnnotation, scope))
    if (member.type !== 'TSPropertySignature' && member.type !== 'TSMethodSignature') continue
    const name = keyName(member.key, member.computed)
    const type = member.type === 'TSPropertySignature' ? member.typeAnnotation : undefined
    const shape = later(machine, type, scope)
    // An optional member of a union may be none of its constants.
    const withAbsence = (): Value => {
      const listed = shape()
      return listed.every(isConstant) ? join(listed, UNDEFINED) : listed
    }
    if (name !== undefined) machine.heap.define(object, name, member.optional ? withAbsence : shape)
  }
  return [object]
}
