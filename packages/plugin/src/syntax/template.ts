// The parts of vue-eslint-parser's tree that we read. That package is not one of our dependencies.
import type { TSESTree } from '@typescript-eslint/utils'
import { remember } from './collections.ts'
import { type Node, type Source, endOf, startOf } from './nodes.ts'
import { someNode } from './walk.ts'

interface VComment {
  readonly range: TSESTree.Range
  readonly loc: TSESTree.SourceLocation
  readonly value: string
}

export interface VElement {
  readonly range: TSESTree.Range
  readonly type: 'VElement'
  readonly name: string
  readonly rawName: string
  readonly startTag: { readonly attributes: readonly (VAttribute | VDirective)[] }
  readonly children: readonly VChild[]
  /** Only the linted file has it. */
  readonly parent?: VElement | { readonly children: readonly VChild[] }
}

export interface VTemplate extends VElement {
  readonly parent: { readonly children: readonly VChild[] }
  readonly comments: readonly VComment[]
  /** One without a code is in an expression, which the tree then lacks. */
  readonly errors?: readonly { readonly code?: string; readonly index: number }[]
}

export type VChild = VElement | VExpressionContainer | { readonly type: 'VText' }

export interface VAttribute {
  readonly directive: false
  readonly key: { readonly name: string }
  readonly value: { readonly value: string } | null
}

export interface VDirective {
  readonly directive: true
  readonly key: {
    /** Only the linted file has it. */
    readonly range?: TSESTree.Range
    readonly name: { readonly name: string }
    readonly argument: VExpressionContainer | VIdentifier | null
    readonly modifiers: readonly { readonly name: string }[]
  }
  readonly value: VExpressionContainer | null
}

interface VIdentifier {
  readonly type: 'VIdentifier'
  readonly name: string
  readonly rawName: string
}

interface VExpressionContainer {
  readonly type: 'VExpressionContainer'
  readonly expression: Node | VForExpression | VSlotScopeExpression | VOnExpression | null
}

interface VForExpression {
  readonly type: 'VForExpression'
  readonly left: readonly (Node | null)[]
  readonly right: Node
}

interface VSlotScopeExpression {
  readonly type: 'VSlotScopeExpression'
  readonly params: readonly Node[]
}

interface VOnExpression {
  readonly type: 'VOnExpression'
  readonly body: readonly Node[]
}

/** Vue 2's `rows | sorted(key)`. */
export interface VFilterSequence {
  readonly type: 'VFilterSequenceExpression'
  readonly expression: Node
  readonly filters: readonly (Node & { callee: TSESTree.Identifier; arguments: Node[] })[]
}

export const isFilterSequence = (node: { type: string }): node is VFilterSequence =>
  node.type === 'VFilterSequenceExpression'

export const isFunctional = (template: VTemplate): boolean =>
  plainAttribute(template, 'functional') !== undefined

export function templateOf(program: TSESTree.Program): VTemplate | undefined {
  return (program as { templateBody?: VTemplate }).templateBody
}

export function hasScriptSetup(template: VTemplate): boolean {
  return template.parent.children.some(
    (block) =>
      block.type === 'VElement' &&
      block.name === 'script' &&
      block.startTag.attributes.some(
        ({ directive, key }) => !directive && (key.name === 'setup' || key.name === 'vapor'),
      ),
  )
}

/** `todo-list` and `todoList` are one name to Vue. */
export function camelize(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
}

/** The value of an attribute that is no directive, which is empty if it has none. */
function plainAttribute({ startTag }: VElement, name: string): string | undefined {
  const found = startTag.attributes.find(({ directive, key }) => !directive && key.name === name)
  return found?.directive === false ? (found.value?.value ?? '') : undefined
}

const templateRefs = new WeakMap<Node, ReadonlySet<unknown>>()

/** The names in `ref="name"`. */
export function templateRefsOf(program: TSESTree.Program): ReadonlySet<unknown> {
  const names = (): string[] =>
    elementsOf(program).flatMap((tag) => plainAttribute(tag, 'ref') ?? [])
  return remember(templateRefs, program, () => new Set(names()))
}

export function elementsOf(program: TSESTree.Program): VElement[] {
  const template = templateOf(program)
  const elements: VElement[] = template ? [template] : []
  for (const { children } of elements)
    elements.push(...children.filter((child) => child.type === 'VElement'))
  return elements
}

/** The tests of `v-if` and its kin that must come out so for an element to render, outermost first. */
export function testsAround(inner: VElement): { node: Node; outcome: boolean }[] {
  const conditionOf = ({ startTag }: VElement): VDirective | undefined =>
    startTag.attributes
      .filter((it) => it.directive)
      .find(({ key }) => /^(if|else|else-if)$/.test(key.name.name))
  const tests: { node: Node; outcome: boolean }[] = []
  for (let element = inner; element.parent && 'startTag' in element;) {
    const siblings = conditionOf(element) ? element.parent.children : []
    for (const child of siblings.slice(0, siblings.indexOf(element) + 1).reverse()) {
      const condition = child.type === 'VElement' ? conditionOf(child) : undefined
      const node = condition?.value?.expression as Node | undefined
      if (node) tests.push({ node, outcome: child === element })
      if (condition?.key.name.name === 'if') break
    }
    element = element.parent as VElement
  }
  return tests.reverse()
}

/** A directive or an interpolation. */
const TEMPLATE_SYNTAX = /<[\w-]+\s(?:[^<>]*\s)?(?:v-\w|[:@#][\w.-]+=)|>[^<>]*\{\{/

/** Where a template starts, if we lack any of it. It may be a string, and oxlint shows only the script. */
export function unreadTemplateIn({ path, program, text }: Source): number | undefined {
  const isTemplate = (node: Node): boolean =>
    /^(Template)?Literal$/.test(node.type) &&
    TEMPLATE_SYNTAX.test(text.slice(startOf(node), endOf(node)))
  const inString = (path.endsWith('.vue') ? /\btemplate['"]?\s*[:,]/ : TEMPLATE_SYNTAX).exec(text)
  if (inString && someNode(program, isTemplate)) return inString.index
  const template = templateOf(program)
  if (!template) return path.endsWith('.vue') && !/^\s*</.test(text) ? 0 : undefined
  const isElsewhere =
    (plainAttribute(template, 'lang') ?? 'html') !== 'html' || plainAttribute(template, 'src')
  return isElsewhere ? template.range[0] : template.errors?.find(({ code }) => !code)?.index
}

/** The specifier in `<script src>`. */
export function scriptSourceOf({ parent }: VTemplate): string | undefined {
  const script = parent.children.find(
    (block) => block.type === 'VElement' && block.name === 'script',
  )
  return script?.type === 'VElement' ? plainAttribute(script, 'src') : undefined
}

/** Their children are the expressions of `v-bind()`, which rendering evaluates too. */
export function stylesOf(template: VTemplate): VElement[] {
  return template.parent.children.filter(
    (block): block is VElement => block.type === 'VElement' && block.name === 'style',
  )
}
