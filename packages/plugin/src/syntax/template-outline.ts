// A template without its elements: the expressions, and the variables that they see.
import { boundNames } from './declarations.ts'
import type { Node } from './nodes.ts'
import {
  type VChild,
  type VDirective,
  type VElement,
  type VTemplate,
  camelize,
  stylesOf,
} from './template.ts'

export interface Binding {
  readonly kind: 'binding'
  readonly node: Node
  readonly use: 'render' | 'handler' | 'model'
  readonly element: VElement
  /** There is none for an interpolation. */
  readonly directive: VDirective | undefined
}

/** What stands below a `v-for` or a `v-slot`, or in the whole template. */
export interface Block {
  readonly kind: 'block'
  readonly outer: Block | undefined
  readonly element: VElement
  /** What a `v-for` goes over. */
  readonly collection: Node | undefined
  readonly patterns: readonly Node[]
  /** The variables of this block and of those around it. */
  readonly names: ReadonlySet<string>
  readonly parts: (Binding | Block)[]
}

type Filter = (node: Node, use: Binding['use']) => boolean

/** `isVue2` is asked only where the version matters, since the answer takes a look at the disk. */
export function outlineOf(
  template: VTemplate,
  isVue2: () => boolean,
  keeps: Filter = () => true,
): Block {
  const root: Block = {
    kind: 'block',
    outer: undefined,
    element: template,
    collection: undefined,
    patterns: [],
    names: new Set(),
    parts: [],
  }
  // No recursion: a template can be nested deeper than the call stack.
  const pending: { child: VChild; parent: VElement; outer: Block }[] = [
    template,
    ...stylesOf(template),
  ].map((parent) => ({ child: parent, parent, outer: root }))
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { child, parent, outer } = next
    if (child.type === 'VExpressionContainer')
      addBinding(outer, child.expression, 'render', parent, undefined, keeps)
    if (child.type !== 'VElement') continue
    const block = outlineElement(child, outer, isVue2, keeps)
    for (let index = child.children.length - 1; index >= 0; index--) {
      const inner = child.children[index] as VChild
      if (inner.type !== 'VText') pending.push({ child: inner, parent: child, outer: block })
    }
  }
  return root
}

/** Adds the directives of an element, and gives the block of its children. */
function outlineElement(
  element: VElement,
  outer: Block,
  isVue2: () => boolean,
  keeps: Filter,
): Block {
  const { attributes } = element.startTag
  let block = outer
  let slotProps: readonly Node[] | undefined
  for (const attribute of attributes) {
    const expression = attribute.directive ? attribute.value?.expression : undefined
    if (expression?.type === 'VForExpression')
      block = open(block, element, expression.left, expression.right)
    if (expression?.type === 'VSlotScopeExpression') slotProps = expression.params
  }
  for (const attribute of attributes) {
    if (!attribute.directive) continue
    const { argument, name } = attribute.key
    if (argument?.type === 'VExpressionContainer')
      addBinding(block, argument.expression, 'render', element, undefined, keeps)
    // Vue 3 tests `v-if` before the loop on the same element starts, and Vue 2 in each pass.
    const isBeforeLoop = block !== outer && /^(else-)?if$/.test(name.name) && !isVue2()
    addBinding(
      isBeforeLoop ? outer : block,
      attribute.value?.expression,
      useOf(attribute),
      element,
      attribute,
      keeps,
    )
  }
  return slotProps ? open(block, element, slotProps, undefined) : block
}

function useOf({ key: { argument, modifiers, name } }: VDirective): Binding['use'] {
  // Without an event's name, `v-on` takes an object of handlers, which rendering evaluates.
  if (name.name === 'on' && argument) return 'handler'
  const isSynced = name.name === 'bind' && modifiers.some((modifier) => modifier.name === 'sync')
  return name.name === 'model' || isSynced ? 'model' : 'render'
}

function open(
  outer: Block,
  element: VElement,
  declared: readonly (Node | null)[],
  collection: Node | undefined,
): Block {
  const patterns = declared.filter((pattern) => pattern !== null)
  const names = new Set([...outer.names, ...patterns.flatMap(boundNames)])
  const block: Block = { kind: 'block', outer, element, collection, patterns, names, parts: [] }
  outer.parts.push(block)
  return block
}

function addBinding(
  block: Block,
  node: NonNullable<VDirective['value']>['expression'] | undefined,
  use: Binding['use'],
  element: VElement,
  directive: VDirective | undefined,
  keeps: Filter,
): void {
  if (!node || node.type === 'VForExpression' || node.type === 'VSlotScopeExpression') return
  if (node.type === 'VOnExpression')
    for (const statement of node.body) addBinding(block, statement, use, element, directive, keeps)
  else if (keeps(node, use)) block.parts.push({ kind: 'binding', node, use, element, directive })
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

export function isCondition({ directive }: Binding): boolean {
  return /^(if|else-if|show)$/.test(directive?.key.name.name ?? '')
}

/** The name of the prop that a binding sets, unless it sets several or only a run can tell. */
export function propNameOf({ directive }: Binding): string | undefined {
  const argument = directive?.key.argument
  return argument?.type === 'VIdentifier' ? camelize(argument.rawName) : undefined
}

export function expressionsOf({ collection, parts }: Block): Node[] {
  const inner = parts.flatMap((part) => (part.kind === 'block' ? expressionsOf(part) : part.node))
  return collection ? [collection, ...inner] : inner
}
