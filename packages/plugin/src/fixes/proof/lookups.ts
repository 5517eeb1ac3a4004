// What the interpreter tells about a callee or a key.
import type { TSESTree } from '@typescript-eslint/utils'
import { signatureNamed } from '../../builtins/methods.ts'
import type { Signature } from '../../domain/runtime.ts'
import { type Value, isClosure, isNullish, stringOf } from '../../domain/values.ts'
import { remember } from '../../syntax/collections.ts'
import { type Declaration, declarationsOf } from '../../syntax/declarations.ts'
import { isConstantName } from '../../syntax/guesses.ts'
import {
  type FunctionNode,
  type Node,
  isFunction,
  keyName,
  lastName,
  rootOf,
  spell,
  unwrap,
} from '../../syntax/nodes.ts'
import type { File } from './files.ts'
import type { Place } from './flow.ts'
import { ANY, stepOf } from './path.ts'

export type Call = TSESTree.CallExpression | TSESTree.NewExpression
export type Body = Place & { readonly node: FunctionNode }

export interface Callee {
  /** The functions of the project that it may be, if it can be nothing else. */
  readonly bodies: readonly Body[]
  /** A library's name for it, such as `vue.ref` or `console.log`. A method has `.sort`. */
  readonly name: string
  readonly row: Signature | undefined
}

export const bodiesOf = ({ all }: File, value: Value): Body[] =>
  value.filter(isClosure).map(({ node, scope }) => ({ file: all.of(scope.source), node }))

export function calleeOf(file: File, callee: Node): Callee {
  return remember(file.all.callees, callee, () => {
    const node = unwrap(callee)
    if (isFunction(node)) return { bodies: [{ file, node }], name: '', row: undefined }
    const value = file.valueAt(node).filter((atom) => !isNullish(atom))
    const [only] = value
    if (only && value.every(isClosure))
      return { bodies: bodiesOf(file, value), name: '', row: undefined }
    const native =
      only?.kind === 'native' && only.signature && !only.signature.isOpaque ? only : undefined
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
      ? file.source.path.endsWith('.vue') && !file.all.hasSubclasses(file)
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

export function keyOf(file: File, key: Node, computed: boolean): string {
  const written = keyName(key, computed)
  if (written !== undefined) return stepOf(written)
  // The interpreter knows only the first value of a member.
  const value = key.type === 'Identifier' ? (file.references.soleValueOf(key) ?? key) : key
  return value.type === 'Literal' || isConstantName(lastName(key))
    ? stepOf(stringOf(file.valueAt(key)))
    : ANY
}
