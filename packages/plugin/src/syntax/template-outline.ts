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

export function outlineOf(template: VTemplate): Block {
  const root: Block = {
    kind: 'block',
    collection: undefined,
    patterns: [],
    names: new Set(),
    parts: [],
  }
  const pending: [VChild, Block][] = [[template, root]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [child, outer] = next
    if (child.type === 'VExpressionContainer') addBinding(outer, child.expression, 'render')
    if (child.type !== 'VElement') continue
    const block = outlineElement(child, outer)
    for (const inner of child.children.toReversed())
      if (inner.type !== 'VText') pending.push([inner, block])
  }
  return root
}

/** Adds the directives of an element, and gives the block of its children. */
function outlineElement(element: VElement, outer: Block): Block {
  const directives = element.startTag.attributes.filter((attribute) => attribute.directive)
  let block = outer
  for (const { value } of directives) {
    if (value?.expression?.type === 'VForExpression')
      block = open(block, value.expression.left, value.expression.right)
  }
  for (const directive of directives)
    addBinding(block, directive.value?.expression, useOf(directive, element))
  for (const { value } of directives) {
    if (value?.expression?.type === 'VSlotScopeExpression')
      block = open(block, value.expression.params, undefined)
  }
  return block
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
): void {
  if (!node || node.type === 'VForExpression' || node.type === 'VSlotScopeExpression') return
  for (const part of node.type === 'VOnExpression' ? node.body : [node])
    block.parts.push({ kind: 'binding', node: part, use })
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
