// The functions of an object that are given it, or another object, as `this` or as an argument.
import type { TSESTree } from '@typescript-eslint/utils'
import { remember } from '../../syntax/collections.ts'
import { type Node, isFunction, lastName, parametersOf, spell } from '../../syntax/nodes.ts'
import { ancestorsOf, walk } from '../../syntax/walk.ts'
import type { File } from './files.ts'
import type { Flow } from './flow.ts'
import { type Body, bodiesOf, calleeOf } from './lookups.ts'
import { ANY, SAME_DATA, THIS, isGiven, leaks } from './path.ts'

const methods = new WeakMap<Node, boolean>()

/** The functions among the members of an object that use `this`. */
export function methodsAmong(file: File, properties: TSESTree.ObjectLiteralElement[]): Body[] {
  return properties
    .flatMap((property) => {
      if (property.type === 'SpreadElement')
        return bodiesOf(file, [...file.functionsIn(file.valueAt(property.argument)).values()])
      // `throttle(function () { this.save() })`
      const { value } = property
      return [value, ...(value.type === 'CallExpression' ? value.arguments : [])].flatMap((node) =>
        isFunction(node) || node.type === 'CallExpression' || spell(node) !== undefined
          ? calleeOf(file, node).bodies
          : [],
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

/** The members that a flow may enter. Passing over those that only read other keys keeps this linear. */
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
