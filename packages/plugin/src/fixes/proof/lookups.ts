// What the interpreter and the types tell about a node.
import type { TSESTree } from '@typescript-eslint/utils'
import { signatureNamed } from '../../builtins/methods.ts'
import type { Signature } from '../../domain/runtime.ts'
import {
  UNDEFINED,
  type Value,
  isClosure,
  isFresh,
  isNullish,
  stringOf,
} from '../../domain/values.ts'
import { remember } from '../../syntax/collections.ts'
import { type Declaration, declarationsOf } from '../../syntax/declarations.ts'
import { isConstantName } from '../../syntax/guesses.ts'
import {
  type FunctionNode,
  type Node,
  isFunction,
  isWrapper,
  keyName,
  lastName,
  parametersOf,
  rootOf,
  spell,
  unwrap,
} from '../../syntax/nodes.ts'
import { ancestorsOf, walk } from '../../syntax/walk.ts'
import type { File } from './files.ts'
import type { Flow, Place } from './flow.ts'
import { ANY, SAME_DATA, THIS, isGiven, leaks, stepOf } from './path.ts'

export type Call = TSESTree.CallExpression | TSESTree.NewExpression
export type Body = Place & { readonly node: FunctionNode }

export interface Callee {
  /** The functions of the project that it may be, if it can be nothing else. */
  readonly bodies: readonly Body[]
  /** A library's name for it, such as `vue.ref` or `console.log`. A method has `.sort`. */
  readonly name: string
  readonly row: Signature | undefined
}

const bodiesOf = ({ all }: File, value: Value): Body[] =>
  value.filter(isClosure).map(({ node, scope }) => ({ file: all.of(scope.source), node }))

export function calleeOf(file: File, callee: Node): Callee {
  return remember(file.all.callees, callee, () => {
    const node = unwrap(callee)
    if (isFunction(node)) return { bodies: [{ file, node }], name: '', row: undefined }
    const value = file.valueAt(node).filter((atom) => !isNullish(atom))
    const [only] = value
    if (only && value.every(isClosure))
      return { bodies: bodiesOf(file, value), name: '', row: undefined }
    const native = only?.kind === 'native' && only.signature ? only : undefined
    if (native?.name && value.length === 1)
      return { bodies: [], name: native.name, row: native.signature }
    const method = node.type === 'MemberExpression' ? lastName(node) : undefined
    const spelled = /^(?:(?:console|Math|Promise|Vue)\.)?[\w$]+$/.exec(spell(node) ?? '')?.[0]
    const name = spelled && !native && isForeign(file, rootOf(node)) ? spelled : `.${method ?? ''}`
    return { bodies: [], name, row: native?.signature ?? signatureNamed(method ?? '') }
  })
}

/** A global, or what a package exports. */
function isForeign({ project, references, source }: File, name: Node): boolean {
  const home = name.type === 'Identifier' ? references.homeOf(name) : name
  const declared =
    home === source.program ? declarationsOf(home).get(lastName(name) ?? '') : undefined
  return !home || (declared?.kind === 'import' && project.isPackage(declared.from, source.path))
}

/** Whether a callee is always the function that the interpreter sees there, and no default or first value. */
export function isFixed(file: File, callee: Node): boolean {
  const node = unwrap(callee)
  const isOfStore = (): boolean => file.valueAt(node).every((atom) => isClosure(atom) && atom.role)
  if (node.type !== 'MemberExpression')
    return isDeclared(file, node) || (declarationOf(file, node)?.kind === 'variable' && isOfStore())
  const { object } = node
  const isHeld =
    object.type === 'ThisExpression'
      ? file.source.path.endsWith('.vue')
      : object.type === 'Identifier' &&
        isDeclared(file, object) &&
        !file.all.isHandedOn(object.name)
  return (isHeld || isOfStore()) && !file.all.isAssigned(stepOf(lastName(node)))
}

/** An import, or a constant that is written out as a function or an object. */
function isDeclared(file: File, name: Node): boolean {
  const declared = declarationOf(file, name)
  if (declared?.kind !== 'variable') return declared?.kind !== 'parameter'
  const value =
    declared.isConstant && declared.node.id.type === 'Identifier' && declared.node.init
      ? unwrap(declared.node.init)
      : name
  return (
    isFunction(value) ||
    (value.type === 'ObjectExpression' && value.properties.every(({ type }) => type === 'Property'))
  )
}

function declarationOf({ references }: File, name: Node): Declaration | undefined {
  const home = name.type === 'Identifier' ? references.homeOf(name) : undefined
  return home && 'type' in home ? declarationsOf(home).get(lastName(name) ?? '') : undefined
}

const methods = new WeakMap<Node, boolean>()

/** The functions among the members of an object that use `this`. */
export function calleesOf(file: File, properties: TSESTree.ObjectLiteralElement[]): Body[] {
  return properties
    .flatMap((property) => {
      if (property.type === 'SpreadElement')
        return bodiesOf(file, [...file.functionsIn(file.valueAt(property.argument)).values()])
      // `throttle(function () { this.save() })`
      const { value } = property
      return (value.type === 'CallExpression' ? value.arguments : [value]).flatMap((node) =>
        isFunction(node) || spell(node) !== undefined ? calleeOf(file, node).bodies : [],
      )
    })
    .filter(({ node }) =>
      remember(
        methods,
        node,
        () => node.type !== 'ArrowFunctionExpression' && thisIn(node).length > 0,
      ),
    )
}

const selves = new WeakMap<Node, Node[]>()

/** Each `this` in some code. That of an inner function may be the same, as in `$nextTick`. */
export function thisIn(code: Node): Node[] {
  return remember(selves, code, () => {
    const found: Node[] = []
    walk(code, (node) => node.type !== 'ThisExpression' || found.push(node) < 0)
    return found
  })
}

export function keyOf(file: File, key: Node, computed: boolean): string {
  const written = keyName(key, computed)
  if (written !== undefined) return stepOf(written)
  // The interpreter knows only the first value of a member.
  const value = key.type === 'Identifier' ? (file.references.soleValueOf(key) ?? key) : key
  return value.type === 'Literal' || isConstantName(lastName(key))
    ? stepOf(stringOf(file.valueAt(key)))
    : ANY
}

/** `slice()` of a tuple is a plain array, which the same types do not take. */
export function isTuple({ file, node }: Flow): boolean {
  const mentions = (type: Node | undefined): boolean => {
    if (type?.type === 'TSTypeAnnotation') return mentions(type.typeAnnotation)
    if (!type) return false
    const { machine } = file
    const shape = machine.silently(() =>
      machine.annotate(UNDEFINED, type, file.siteOf(file.source.program).scope),
    )
    return (
      hasTuple(shape) ||
      (type.type === 'TSTypeReference' && (type.typeArguments?.params ?? []).some(mentions))
    )
  }
  const typed = [
    node,
    ...(node.parent && (isWrapper(node.parent) || 'id' in node.parent)
      ? [node.parent, ...('id' in node.parent && node.parent.id ? [node.parent.id] : [])]
      : []),
  ]
  return typed.some((it) => {
    const { returnType, typeAnnotation, typeArguments } = it as Partial<
      Record<'returnType' | 'typeAnnotation', Node> & Pick<Call, 'typeArguments'>
    >
    return [returnType, typeAnnotation, ...(typeArguments?.params ?? [])].some(mentions)
  })
}

export const hasTuple = (shape: Value): boolean =>
  shape.some((atom) => isFresh(atom) && 'type' in atom.origin && atom.origin.type === 'TSTupleType')

/** The members of an object that a flow may enter. A function that only reads other keys of what it is given is none. */
export function membersFor(
  { file, path }: Flow,
  object: TSESTree.ObjectExpression,
): TSESTree.ObjectLiteralElement[] {
  const [given = '', key = ''] = path.slice(path[0] === ANY ? 1 : 0)
  if (!isGiven(given) || !/^\w/.test(key) || (given !== THIS && path[0] !== ANY))
    return object.properties
  const readsByKey = ({ value }: Partial<TSESTree.Property>): boolean => {
    if (!value || !isFunction(value) || file.references.named('arguments').length > 0) return false
    const parameter = parametersOf(value)[Number(given.slice(1, -1))]
    const uses =
      given === THIS
        ? thisIn(value)
        : parameter?.type === 'Identifier'
          ? file.references.usesOf(parameter)
          : [value]
    const names = uses.map(
      ({ parent }) => parent?.type === 'MemberExpression' && !parent.computed && lastName(parent),
    )
    return names.every((name) => name && !SAME_DATA.has(name) && !leaks(name, 'state'))
  }
  const open = remember(
    remember(file.all.readers, object, () => new Map()),
    given,
    () => object.properties.filter((member) => !readsByKey(member as Partial<TSESTree.Property>)),
  )
  const naming = file.references
    .named(key)
    .flatMap((node) => ancestorsOf(node, node).filter(({ parent }) => parent === object))
  return [...new Set([...open, ...(naming as typeof open)])]
}
