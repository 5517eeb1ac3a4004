// A template without its elements: the expressions, and the variables that they see.
import { boundNames } from './declarations.ts'
import type { Node } from './nodes.ts'
import {
  type VChild,
  type VDirective,
  type VElement,
  type VTemplate,
  isComponent,
} from './template.ts'

export interface Binding {
  readonly kind: 'binding'
  readonly node: Node
  /** A `prop` is rendered too, and the component that gets it may use it later. */
  readonly use: 'render' | 'prop' | 'handler' | 'model'
}

/** What stands below a `v-for` or a `v-slot`, or in the whole template. */
export interface Block {
  readonly kind: 'block'
  /** What a `v-for` goes over. */
  readonly collection: Node | undefined
  readonly patterns: readonly Node[]
  /** The variables of this block and of those around it. */
  readonly names: ReadonlySet<string>
  readonly parts: (Binding | Block)[]
}

type Filter = (node: Node, use: Binding['use']) => boolean

export function outlineOf(template: VTemplate, keeps: Filter = () => true): Block {
  const root: Block = {
    kind: 'block',
    collection: undefined,
    patterns: [],
    names: new Set(),
    parts: [],
  }
  // Two stacks and no recursion: a template can be nested deeper than the call stack.
  const children: VChild[] = [template]
  const blocks = [root]
  for (let child = children.pop(); child; child = children.pop()) {
    const outer = blocks.pop() ?? root
    if (child.type === 'VExpressionContainer') addBinding(outer, child.expression, 'render', keeps)
    if (child.type !== 'VElement') continue
    const block = outlineElement(child, outer, keeps)
    for (let index = child.children.length - 1; index >= 0; index--) {
      const inner = child.children[index]
      if (!inner || inner.type === 'VText') continue
      children.push(inner)
      blocks.push(block)
    }
  }
  return root
}

/** Adds the directives of an element, and gives the block of its children. */
function outlineElement(element: VElement, outer: Block, keeps: Filter): Block {
  const { attributes } = element.startTag
  let block = outer
  let slotProps: readonly Node[] | undefined
  for (const attribute of attributes) {
    const expression = attribute.directive ? attribute.value?.expression : undefined
    if (expression?.type === 'VForExpression')
      block = open(block, expression.left, expression.right)
    if (expression?.type === 'VSlotScopeExpression') slotProps = expression.params
  }
  for (const attribute of attributes) {
    if (!attribute.directive) continue
    const { argument, name } = attribute.key
    if (argument?.type === 'VExpressionContainer')
      addBinding(block, argument.expression, 'render', keeps)
    // `v-if` is tested before the loop on the same element starts.
    addBinding(
      name.name === 'if' ? outer : block,
      attribute.value?.expression,
      useOf(attribute, element),
      keeps,
    )
  }
  return slotProps ? open(block, slotProps, undefined) : block
}

function useOf({ key: { argument, name } }: VDirective, element: VElement): Binding['use'] {
  if (name.name === 'on') return 'handler'
  if (name.name === 'model') return 'model'
  const isKey = argument?.type === 'VIdentifier' && argument.name === 'key'
  return name.name === 'bind' && !isKey && isComponent(element) ? 'prop' : 'render'
}

function open(
  outer: Block,
  declared: readonly (Node | null)[],
  collection: Node | undefined,
): Block {
  const patterns = declared.filter((pattern) => pattern !== null)
  const names = new Set([...outer.names, ...patterns.flatMap(boundNames)])
  const block: Block = { kind: 'block', collection, patterns, names, parts: [] }
  outer.parts.push(block)
  return block
}

function addBinding(
  block: Block,
  node: NonNullable<VDirective['value']>['expression'] | undefined,
  use: Binding['use'],
  keeps: Filter,
): void {
  if (!node || node.type === 'VForExpression' || node.type === 'VSlotScopeExpression') return
  if (node.type === 'VOnExpression')
    for (const statement of node.body) addBinding(block, statement, use, keeps)
  else if (keeps(node, use)) block.parts.push({ kind: 'binding', node, use })
}

/** The part of an outline that holds what `keeps` accepts, if any does. */
export function prune(
  block: Block,
  keeps: (part: Binding | Block, outer: Block) => boolean,
  outer = block,
): Block | undefined {
  const parts = block.parts.flatMap((part) =>
    part.kind === 'block' ? (prune(part, keeps, block) ?? []) : keeps(part, block) ? part : [],
  )
  return parts.length > 0 || keeps(block, outer) ? { ...block, parts } : undefined
}

export function bindingsOf(block: Block): Binding[] {
  return block.parts.flatMap((part) => (part.kind === 'block' ? bindingsOf(part) : part))
}

export function expressionsOf({ collection, parts }: Block): Node[] {
  const inner = parts.flatMap((part) => (part.kind === 'block' ? expressionsOf(part) : part.node))
  return collection ? [collection, ...inner] : inner
}
