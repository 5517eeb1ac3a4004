// The parts of vue-eslint-parser's tree that we read. That package is not one of our dependencies.
import type { TSESTree } from '@typescript-eslint/utils'
import type { Node } from './nodes.ts'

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
}

export interface VTemplate extends VElement {
  readonly parent: { readonly children: readonly VChild[] }
  readonly comments: readonly VComment[]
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
    readonly name: { readonly name: string }
    readonly argument: VExpressionContainer | VIdentifier | null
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

/** Whether the element is a component, as opposed to plain HTML or SVG. */
export function isComponent({ rawName }: VElement): boolean {
  return /^[A-Z]|-|^component$/.test(rawName)
}

/** `todo-list` and `todoList` are one name to Vue. */
export function camelize(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
}
