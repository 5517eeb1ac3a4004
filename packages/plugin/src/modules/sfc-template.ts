// A template of another file, in the form that vue-eslint-parser gives the linted one.
import type * as Vue from '@vue/compiler-dom'
import { type Node, isFunction } from '../syntax/nodes.ts'
import {
  type VAttribute,
  type VChild,
  type VDirective,
  type VElement,
  type VTemplate,
  camelize,
} from '../syntax/template.ts'
import { type Element, attributeOf, isElement } from './sfc.ts'

/** Parses code as if it stood at `offset`, and throws a `SyntaxError` if it cannot. */
export type ParseAt = (code: string, offset: number) => readonly Node[]

type Container = NonNullable<VDirective['value']>

/** `undefined` if it is not HTML, stands in another file, or has code that cannot be parsed. */
export function templateTree(blocks: readonly Element[], parse: ParseAt): VTemplate | undefined {
  const block = blocks.find(({ tag }) => tag === 'template')
  if (!block || attributeOf(block, 'src') || (attributeOf(block, 'lang') ?? 'html') !== 'html')
    return undefined
  try {
    const children = blocks.map((other) => ({
      ...elementOf({ ...other, children: [] }, parse),
      children: other.tag === 'style' ? bindingsIn(other, parse) : [],
    }))
    return { ...elementOf(block, parse), parent: { children }, comments: [] }
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined
    throw error
  }
}

function bindingsIn({ loc }: Element, parse: ParseAt): Container[] {
  return [...loc.source.matchAll(/v-bind\(\s*(["']?)([^]*?)\1\s*\)/g)].map(({ 2: code, index }) =>
    holding(expressionOf({ loc }, parse, code, index)),
  )
}

function elementOf({ children, loc, props, tag }: Element, parse: ParseAt): VElement {
  const childOf = (child: Vue.TemplateChildNode): VChild[] => {
    if (isElement(child)) return [elementOf(child, parse)]
    const isInterpolation = 'content' in child && typeof child.content === 'object'
    return isInterpolation ? [holding(expressionOf(child.content as Vue.Node, parse))] : []
  }
  return {
    type: 'VElement',
    name: tag.toLowerCase(),
    rawName: tag,
    range: [loc.start.offset, loc.end.offset],
    startTag: { attributes: props.map((prop) => attributeFrom(prop, parse)) },
    children: children.flatMap(childOf),
  }
}

function attributeFrom(prop: Element['props'][number], parse: ParseAt): VAttribute | VDirective {
  if (!('arg' in prop))
    return { directive: false, key: prop, value: prop.value ? { value: prop.value.content } : null }
  const arg = prop.arg as Vue.SimpleExpressionNode | undefined
  const argument = arg?.isStatic
    ? { type: 'VIdentifier' as const, name: arg.content.toLowerCase(), rawName: arg.content }
    : arg && holding(expressionOf(arg, parse))
  const modifiers = prop.modifiers.map(({ content }) => ({ name: content }))
  return {
    directive: true,
    key: { name: prop, argument: argument ?? null, modifiers },
    value: holding(valueOf(prop, parse)),
  }
}

function valueOf(
  { arg, exp, forParseResult: loop, name }: Vue.DirectiveNode,
  parse: ParseAt,
): Container['expression'] {
  if (loop) {
    const left = [loop.value, loop.key, loop.index].flatMap((part) => patternsOf(part, parse))
    return { type: 'VForExpression', left, right: expressionOf(loop.source, parse) }
  }
  // `:items` is short for `:items="items"`.
  if (!exp) return name === 'bind' && arg ? expressionOf(arg, parse, camelize(codeOf(arg))) : null
  if (name === 'slot') return { type: 'VSlotScopeExpression', params: patternsOf(exp, parse) }
  if (name !== 'on' || !arg || /^\s*function\b/.test(codeOf(exp))) return expressionOf(exp, parse)
  const body = parse(codeOf(exp), exp.loc.start.offset)
  const only = body.length === 1 && body[0]?.type === 'ExpressionStatement' && body[0].expression
  const isReference =
    only && (isFunction(only) || /^(Identifier|MemberExpression)$/.test(only.type))
  return isReference ? only : { type: 'VOnExpression', body }
}

const codeOf = (node: Pick<Vue.Node, 'loc'>): string => (node as Vue.SimpleExpressionNode).content
const holding = (expression: Container['expression']): Container => ({
  type: 'VExpressionContainer',
  expression,
})

function expressionOf(
  node: Pick<Vue.Node, 'loc'>,
  parse: ParseAt,
  code = codeOf(node),
  at = 0,
): Node {
  const [statement] = parse(`(${code}\n)`, node.loc.start.offset + at - 1)
  if (statement?.type !== 'ExpressionStatement') throw new SyntaxError(code)
  return statement.expression
}

function patternsOf(node: Vue.Node | undefined, parse: ParseAt): readonly Node[] {
  const arrow = node && expressionOf(node, parse, `(${codeOf(node)}) => 0`, -1)
  return arrow && isFunction(arrow) ? arrow.params : []
}
