// What the code does with an object, as far as that tells whether a copy can take its place.
import { signatureNamed } from '../../builtins/methods.ts'
import type { Site } from '../../domain/runtime.ts'
import { EACH, SOME, type State, type Value, isFresh, isState } from '../../domain/values.ts'
import { isKindTest } from '../../syntax/guesses.ts'
import { type Node, isWrapper, keyName, lastName, spell, unwrap } from '../../syntax/nodes.ts'
import { ancestorsOf } from '../../syntax/walk.ts'

export interface Use {
  readonly site: Site
  /**
   * A `member` is read or set, a `method` is called, `keys` are listed, and a `loop` goes over it.
   * It is tested for its `presence`, its `kind` or its `identity`. Else it is only `passed` on.
   */
  readonly way: 'member' | 'method' | 'keys' | 'loop' | 'presence' | 'kind' | 'identity' | 'passed'
  readonly name?: string | undefined
  /** It stands before a `?.`. */
  readonly isOptional?: boolean
}

export function useAt(site: Site): Use {
  const [parent, outer] = ancestorsOf(site.scope.source.program, site.node)
    .filter((node) => !isWrapper(node))
    .reverse()
  const is = (child: Node | null): boolean => child !== null && unwrap(child) === unwrap(site.node)
  switch (parent?.type) {
    case 'MemberExpression': {
      if (!is(parent.object)) return { site, way: 'passed' }
      const isCalled = outer?.type === 'CallExpression' && unwrap(outer.callee) === parent
      const name = keyName(parent.property, parent.computed)
      return { site, way: isCalled ? 'method' : 'member', name, isOptional: parent.optional }
    }
    case 'CallExpression': {
      const name = lastName(parent.callee)
      if (isKindTest(name)) return { site, way: 'kind' }
      if (/^Object\.(keys|entries|values)$/.test(spell(parent.callee) ?? ''))
        return { site, way: 'keys' }
      return { site, way: signatureNamed(name ?? '')?.looksUp ? 'identity' : 'passed' }
    }
    case 'UnaryExpression':
      return { site, way: parent.operator === 'typeof' ? 'kind' : 'presence' }
    case 'BinaryExpression': {
      const other = is(parent.left) ? parent.right : parent.left
      if (parent.operator === 'instanceof') return { site, way: 'kind' }
      if (parent.operator === 'in') return { site, way: 'keys' }
      const isAbsent = lastName(other) === 'undefined' || ('value' in other && other.value === null)
      return { site, way: isAbsent ? 'presence' : other.type === 'Literal' ? 'kind' : 'identity' }
    }
    case 'LogicalExpression':
      return { site, way: is(parent.left) || isTest(parent, outer) ? 'presence' : 'passed' }
    case 'ForInStatement':
      return { site, way: 'keys' }
    case 'ForOfStatement':
      return { site, way: 'loop' }
    default:
      return { site, way: isTest(site.node, parent) ? 'presence' : 'passed' }
  }
}

const isTest = (node: Node, parent: Node | undefined): boolean =>
  parent !== undefined && 'test' in parent && !!parent.test && unwrap(parent.test) === unwrap(node)

/** Whether two values may hold one object. */
export function isSameObject(left: Value, right: Value): boolean {
  for (const one of left)
    for (const other of right)
      if (isState(one) && isState(other) ? mayMeet(one, other) : isFresh(one) && one === other)
        return true
  return false
}

/** An element may be any other, but what is somewhere below is nothing in particular. */
function mayMeet(left: State | undefined, right: State | undefined): boolean {
  if (left === right || !left || !right) return left === right
  const isElement = ({ step }: State): boolean => step === EACH || step === SOME
  const isAlike = left.step === right.step || isElement(left) || isElement(right)
  return left.owner === right.owner && isAlike && mayMeet(left.parent, right.parent)
}
