// The conditions under which a callback, a loop or an index gives the same in any order.
import type { TSESTree } from '@typescript-eslint/utils'
import { isResultUsed } from '../../builtins/chaining.ts'
import { isPureGlobal } from '../../screen/harmless.ts'
import { boundNames } from '../../syntax/declarations.ts'
import { isIdKey } from '../../syntax/guesses.ts'
import {
  type FunctionNode,
  type Node,
  contains,
  endOf,
  isFunction,
  isSameReference,
  keyName,
  lastName,
  rootOf,
  soleResult,
  spell,
  startOf,
  textOf,
  unwrap,
} from '../../syntax/nodes.ts'
import { enclosingFunction, isReference, isWritten, parentOf } from '../../syntax/parents.ts'
import { namesIn, someNode } from '../../syntax/walk.ts'
import { isPure, isQuiet, ownerOf } from './effects.ts'
import type { File } from './files.ts'
import type { Flow } from './flow.ts'
import { type Call, calleeOf, isFixed } from './lookups.ts'

/** `use` is the call, the member or the loop, and the flow stands on the array in it. */
export type Test = (flow: Flow, use: Node) => boolean

const argumentsOf = (call: Node): readonly Node[] => ('arguments' in call ? call.arguments : [])
export const takes =
  (count: number): Test =>
  (_, call) =>
    argumentsOf(call).length <= count

/** The callback gets the element and no index, is pure but for what `test` accepts, and passes it. */
const callback =
  (test: (file: File, body: FunctionNode) => boolean, parameters = 1): Test =>
  ({ file }, call) => {
    const [given] = argumentsOf(call)
    const { bodies, name } = calleeOf(file, given ?? call)
    const looksAtIndex = ({ params }: FunctionNode): boolean =>
      params.length > parameters || params.some(({ type }) => type === 'RestElement')
    return bodies.length > 0 && isFixed(file, given ?? call)
      ? bodies.every(
          (body) => !looksAtIndex(body.node) && !body.node.async && test(body.file, body.node),
        )
      : /^(Boolean|Number|String)$/.test(name) &&
          /^(every|filter|map|some)$/.test(lastName((call as Call).callee) ?? '')
  }

export const hasNoEffect = callback(isPure)

/** The search ends early, so the order may have spared `row.form.valid` a row without a form. */
export const cannotFail = callback((file, node) => {
  const [element] = node.params
  const names = boundNames(element ?? null)
  const branches = someNode(node.body, ({ type }) => /^(Logical|Conditional)/.test(type))
  const mayFail = (read: Node): boolean =>
    read.type === 'CallExpression'
      ? calleeOf(file, read.callee).bodies.length > 0
      : read.type === 'MemberExpression' &&
        !read.optional &&
        !(element && isSameReference(read.object, element)) &&
        (names.some((name) => namesIn(read.object).has(name)) ||
          (branches && read.object.type !== 'ThisExpression' && lastName(read) !== 'value'))
  const isNested = (part: Node): boolean =>
    part !== element && /^(Array|Object)Pattern$/.test(part.type)
  return (
    soleResult(node) !== undefined &&
    isPure(file, node) &&
    !someNode(node, (part) => mayFail(part) || isNested(part))
  )
})

/** A loop that adds up, or writes only to its own element, with values that it does not change. */
export const staysWithElement: Test = (flow, use) => {
  if (use.type !== 'ForOfStatement')
    return (
      hasNoEffect(flow, use) ||
      callback((file, node) => isLocal(file, node, node.params[0]))(flow, use)
    )
  const element = use.left.type === 'VariableDeclaration' ? use.left.declarations[0].id : undefined
  const leaves = someNode(
    use.body,
    (node) =>
      /^(Break|Return)Statement$/.test(node.type) || ('label' in node && node.label !== null),
    (node) => !isFunction(node),
  )
  return !leaves && !use.await && isLocal(flow.file, use.body, element)
}

function isLocal(file: File, body: Node, element: Node | undefined): boolean {
  const name = element?.type === 'Identifier' ? element.name : undefined
  const isOwn = (node: Node): boolean => name !== undefined && spell(node) === name
  const written = new Set<unknown>()
  const accepts = (target: Node): boolean => {
    if (target.type === 'Identifier') return isTotal(file, target, body)
    return (
      target.type === 'MemberExpression' &&
      isOwn(target.object) &&
      lastName(target) !== undefined &&
      written.add(lastName(target)).size > 0
    )
  }
  const isRebound = (node: Node): boolean =>
    node !== element &&
    isOwn(node) &&
    (isWritten(node) || (!isReference(node) && /Declarator|Function/.test(node.parent?.type ?? '')))
  const mayHaveChanged = (node: Node): boolean => {
    if (node.type === 'Identifier')
      return isReference(node) && file.references.partAround(node) !== undefined && !isOwn(node)
    if (node.type === 'CallExpression')
      return (
        calleeOf(file, node.callee).name.startsWith('lodash') ||
        [node.callee, ...node.arguments].some(
          (part) => !isFunction(part) && calleeOf(file, part).bodies.length > 0,
        )
      )
    if (node.type === 'MemberExpression' && file.all.accessors().has(lastName(node) ?? ''))
      return true
    if (node.type !== 'MemberExpression' || isOwn(node.object) || isPureGlobal(node))
      return node.type === 'ObjectPattern'
    const key = lastName(node)
    return (
      key === undefined ||
      written.has(key) ||
      !(isOwn(rootOf(node)) || isIdKey(key) || /^(includes|has)$/.test(key))
    )
  }
  return (
    isPure(file, body, accepts) &&
    !someNode(body, isRebound) &&
    (written.size === 0 || !someNode(body, mayHaveChanged))
  )
}

/** `total += row.price`, where `total` starts at a number, and the loop does not read it. */
function isTotal({ references }: File, variable: TSESTree.Identifier, body: Node): boolean {
  const adds = (use: Node): boolean => {
    const write = parentOf(use)
    return (
      isWritten(use) &&
      write !== undefined &&
      'operator' in write &&
      /^[+-][=+-]$/.test(write.operator) &&
      !isResultUsed(write) &&
      !isText(write)
    )
  }
  const mentions = references.mentionsOf(variable)
  const declared = mentions.find(
    ({ parent }) => parent?.type === 'VariableDeclarator' && isNumber(parent.init),
  )
  return (
    declared !== undefined &&
    ownerOf(declared) !== undefined &&
    mentions
      .filter(isReference)
      .every((use) =>
        contains(body, use)
          ? adds(use)
          : !isWritten(use) && enclosingFunction(use) === enclosingFunction(declared),
      )
  )
}

function isText(node: Node): boolean {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].some(isText)
  if ('left' in node && 'operator' in node)
    return /^[+|?]/.test(node.operator) && [node.left, node.right].some(isText)
  return node.type === 'TemplateLiteral' || textOf(node) !== undefined
}

const isNumber = (node: Node | null | undefined): boolean =>
  node?.type === 'UnaryExpression'
    ? isNumber(node.argument)
    : node?.type === 'Literal'
      ? typeof node.value === 'number'
      : node?.type === 'Identifier' && node.name === 'Infinity'

/** A sum, a maximum or a minimum that starts at a number. */
export const isSum: Test = (flow, call) =>
  isNumber(argumentsOf(call)[1]) &&
  callback((file, node) => {
    const total = node.params[0]?.type === 'Identifier' ? node.params[0].name : ''
    const isFree = (part: Node): boolean => !namesIn(part).has(total)
    const isTotal = (part: Node): boolean => spell(part) === total
    const adds = (part: Node): boolean => {
      if (part.type === 'ConditionalExpression')
        return isFree(part.test) && adds(part.consequent) && adds(part.alternate)
      if (!('left' in part && 'operator' in part && /^[+-]=?$/.test(part.operator)))
        return isTotal(part)
      return (
        (adds(part.left) && isFree(part.right)) ||
        (part.operator === '+' && isFree(part.left) && adds(part.right))
      )
    }
    const isPair = (parts: readonly Node[]): boolean =>
      parts.length === 2 && parts.some(isTotal) && parts.some(isFree)
    const picks = (part: Node): boolean => {
      if (part.type === 'CallExpression')
        return /^Math\.m(ax|in)$/.test(spell(part.callee) ?? '') && isPair(part.arguments)
      if (part.type !== 'ConditionalExpression' || part.test.type !== 'BinaryExpression')
        return false
      const { left, operator, right } = part.test
      // A comparison with a missing value fails, which has to keep the total.
      return (
        /^[<>]=?$/.test(operator) &&
        isPair([left, right]) &&
        isTotal(part.alternate) &&
        isSameReference(isTotal(left) ? right : left, part.consequent)
      )
    }
    const result = soleResult(node)
    return (
      result !== undefined &&
      isPure(file, node) &&
      !isText(result) &&
      (adds(result) || picks(result))
    )
  }, 2)(flow, call)

/** `(row) => row.id === id` asks for one row, and `(row) => row.kind === kind` for the first of several. */
export const asksForOne = callback((file, node) => {
  const [element] = node.params
  const names = boundNames(element ?? null)
  const isId = (side: Node): boolean => {
    if (element?.type === 'ObjectPattern')
      return element.properties.some(
        (it) =>
          it.type === 'Property' &&
          isIdKey(keyName(it.key, it.computed)) &&
          isSameReference(it.value, side),
      )
    return (
      element !== undefined &&
      (isSameReference(side, element) ||
        (side.type === 'MemberExpression' &&
          isSameReference(side.object, element) &&
          isIdKey(lastName(side))))
    )
  }
  const identifies = (test: Node): boolean => {
    if (test.type === 'LogicalExpression') return test.operator === '&&' && identifies(test.left)
    if (test.type !== 'BinaryExpression' || !/^===?$/.test(test.operator)) return false
    const sides = [test.left, test.right].map(unwrap)
    return (
      sides.some(isId) &&
      sides.some(
        (side) => spell(side) !== 'undefined' && !names.some((name) => namesIn(side).has(name)),
      )
    )
  }
  const result = soleResult(node)
  return result !== undefined && identifies(result) && isPure(file, node)
})

/** An index of one element that is only tested against -1, and used on the same array. */
export const staysWithArray: Test = (flow, call) => {
  const stays = (index: Node): boolean => {
    const parent = parentOf(index)
    switch (parent?.type) {
      case 'VariableDeclarator':
        return (
          parent.id.type === 'Identifier' && flow.file.references.usesOf(parent.id).every(stays)
        )
      case 'BinaryExpression':
        return /^(([!=]==?|>) -1|(>=|<) 0)$/.test(
          `${parent.operator} ${flow.file.source.text.slice(startOf(parent.right), endOf(parent.right)).replace(/\s/g, '')}`,
        )
      case 'MemberExpression':
        return isSameReference(parent.object, flow.node)
      case 'CallExpression':
        return (
          parent.callee.type === 'MemberExpression' &&
          isSameReference(parent.callee.object, flow.node) &&
          lastName(parent.callee) === 'splice' &&
          parent.arguments[0] === index
        )
      default:
        return (
          parent?.type === 'UnaryExpression' &&
          parent.operator === '~' &&
          /^(If|Logical)/.test(parentOf(parent)?.type ?? '')
        )
    }
  }
  const isByValue = /ndexOf$/.test(('callee' in call && lastName(call.callee)) || '')
  return (isByValue ? takes(1) : asksForOne)(flow, call) && stays(call)
}

/** `rows[i]` or `rows.splice(i, 1)`, where `i` was found in `rows` since it last changed; or `splice(0)`. */
export const isFoundIndex: Test = ({ file, node: array }, use) => {
  const [start, count] = use.type === 'MemberExpression' ? [use.property] : argumentsOf(use)
  const index = start && unwrap(start)
  if (use.type === 'CallExpression' && index && keyName(index, true) === '0')
    return !isResultUsed(use) && (!count || spell(count) === `${spell(array) ?? ''}.length`)
  const search = index?.type === 'Identifier' ? file.references.soleValueOf(index) : index
  const onArray = (node: Node | undefined): string | undefined =>
    node?.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    isSameReference(node.callee.object, array)
      ? lastName(node.callee)
      : undefined
  const isOne =
    use.type === 'MemberExpression' || (count !== undefined && keyName(count, true) === '1')
  const isInElement = (written: Node): boolean =>
    written.type === 'MemberExpression' &&
    written.object.type === 'MemberExpression' &&
    isSameReference(written.object.object, array)
  return (
    search !== undefined &&
    isOne &&
    /ndex(Of)?$/.test(onArray(search) ?? '') &&
    isQuiet({ file, node: search }, [use], isInElement)
  )
}

export const empties: Test = (_, length) => {
  const write = parentOf(length)
  return (
    !isWritten(length) ||
    (write?.type === 'AssignmentExpression' &&
      write.operator === '=' &&
      keyName(write.right, true) === '0')
  )
}
