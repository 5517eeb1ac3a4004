import type { TSESTree } from '@typescript-eslint/utils'
import { append, remember } from './collections.ts'
import { boundNames } from './declarations.ts'
import { mayKeepArgument } from './guesses.ts'
import { type Node, keyName, lastName, unwrap, withoutValue } from './nodes.ts'
import { walk } from './walk.ts'

/** An assignment to a variable, or to the member `key` of one. */
export interface Assignment {
  readonly node: Node
  readonly key?: string
  /** What is assigned, where that is a plain expression. */
  readonly value?: Node
}

const cache = new WeakMap<Node, ReadonlyMap<string, readonly Assignment[]>>()

/** The assignments anywhere in a file that start from a variable of this name, or from `this`. */
export function assignmentsTo(name: string, program: TSESTree.Program): readonly Assignment[] {
  return remember(cache, program, () => indexAssignments(program)).get(name) ?? []
}

/** The assignments anywhere in a file to a member of this name, or to the value of such a ref. */
export function assignmentsToMember(
  name: string,
  program: TSESTree.Program,
): readonly Assignment[] {
  return assignmentsTo(`.${name}`, program)
}

/** The same for what is added to such a member, or stored in it under a computed key. */
export const additionsTo = (name: string, program: TSESTree.Program): readonly Assignment[] =>
  assignmentsTo(`+${name}`, program)

function indexAssignments(program: Node): Map<string, Assignment[]> {
  const index = new Map<string, Assignment[]>()
  const note = (name: string, assignment: Assignment): void => append(index, name, assignment)
  const noteAddition = (list: Node, addition: Assignment): void =>
    note(`+${lastName(withoutValue(list)) ?? ''}`, addition)
  walk(program, (node) => {
    if (
      node.type === 'CallExpression' &&
      'object' in node.callee &&
      mayKeepArgument(lastName(node.callee))
    )
      noteAddition(node.callee.object, { node, value: node.arguments.at(-1) })
    if (node.type !== 'AssignmentExpression' && node.type !== 'UpdateExpression') return true
    const isUpdate = node.type === 'UpdateExpression'
    const target = unwrap(isUpdate ? node.argument : node.left)
    const value = isUpdate ? undefined : node.right
    if (target.type === 'Identifier') {
      note(target.name, { node, value })
    } else if (target.type === 'MemberExpression') {
      const object = unwrap(target.object)
      const key = keyName(target.property, target.computed)
      if (key === undefined) {
        noteAddition(object, { node, value })
        return true
      }
      note(`.${lastName(withoutValue(target)) ?? key}`, { node, value })
      if (object.type === 'Identifier') note(object.name, { node, key, value })
      if (object.type === 'ThisExpression') note('this', { node, key, value })
    } else {
      for (const name of boundNames(target)) note(name, { node })
    }
    return true
  })
  return index
}
