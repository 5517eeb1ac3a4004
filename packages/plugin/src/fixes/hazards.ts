// What makes a copy unsafe although the entry itself would give the same result.
import type { TSESTree } from '@typescript-eslint/utils'
import { signatureNamed } from '../builtins/methods.ts'
import { callGiven, placeInObject } from '../syntax/context.ts'
import { boundNames } from '../syntax/declarations.ts'
import { type Node, isFunction, lastName, unwrap } from '../syntax/nodes.ts'
import { bindingsOf, outlineOf } from '../syntax/template-outline.ts'
import { templateOf } from '../syntax/template.ts'
import { namesIn, someNode, walk } from '../syntax/walk.ts'

const changedNames = new WeakMap<Node, ReadonlySet<string | undefined>>()

/**
 * Whether the file changes the result of a getter or computed: `sorted.value.push(row)`. Today that
 * reaches the state, and after a fix it would reach a copy.
 */
export function isResultChanged(name: string | undefined, program: TSESTree.Program): boolean {
  let names = changedNames.get(program)
  if (!names) changedNames.set(program, (names = namesOfChangedArrays(program)))
  return name !== undefined && names.has(name)
}

function namesOfChangedArrays(program: TSESTree.Program): Set<string | undefined> {
  const names = new Set<string | undefined>()
  const note = (reference: Node): void => {
    const node = unwrap(reference)
    names.add(
      lastName(node.type === 'MemberExpression' && lastName(node) === 'value' ? node.object : node),
    )
  }
  const template = templateOf(program)
  for (const root of [
    program,
    ...(template ? bindingsOf(outlineOf(template)).map(({ node }) => node) : []),
  ]) {
    walk(root, (node) => {
      const target = unwrap(
        node.type === 'CallExpression'
          ? node.callee
          : node.type === 'AssignmentExpression'
            ? node.left
            : node,
      )
      if (target === node || target.type !== 'MemberExpression') return true
      const name = lastName(target) ?? ''
      // A call that only reorders is mended on its own.
      const effect = signatureNamed(name)?.array
      const changes =
        node.type === 'CallExpression'
          ? effect !== undefined && effect !== 'reorders'
          : target.computed || name === 'length'
      if (changes) note(target.object)
      return true
    })
  }
  return names
}

/** `rows.sort().map((row, i) => h('li', { onClick: () => remove(i) }))` */
export function handsIndexToHandler(entry: Node): boolean {
  return someNode(entry, (node) => {
    const call = isFunction(node) ? callGiven(node) : undefined
    if (!call || !isFunction(node) || lastName(call.callee) === 'sort') return false
    const indexes = boundNames(node.params[1] ?? null)
    const usesIndex = (inner: Node): boolean => indexes.some((name) => namesIn(inner).has(name))
    return (
      indexes.length > 0 &&
      someNode(node.body, (inner) => outlivesRender(inner) && usesIndex(inner))
    )
  })
}

function outlivesRender(node: Node): boolean {
  if (node.type === 'JSXAttribute')
    return node.name.type !== 'JSXIdentifier' || /^(on|v-?model)/i.test(node.name.name)
  return isFunction(node) && placeInObject(node) !== undefined
}
