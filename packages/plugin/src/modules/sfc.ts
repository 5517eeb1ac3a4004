// The blocks of a `.vue` file, as Vue's own parser finds them.
import { createRequire } from 'node:module'
import type * as Vue from '@vue/compiler-dom'
import { once } from '../syntax/collections.ts'
import { type Binding, propNameOf } from '../syntax/template-outline.ts'

export type Element = Vue.ElementNode

const compiler = once(() => createRequire(import.meta.url)('@vue/compiler-dom') as typeof Vue)

export const isElement = (node: Vue.TemplateChildNode): node is Element => 'tag' in node

/** HTML or SVG, as opposed to a component. */
export const isNativeTag = (tag: string): boolean =>
  compiler().parserOptions.isNativeTag?.(tag) === true

/** Whether a binding hands its value to a component or a slot. */
export function isProp(binding: Binding): boolean {
  const { directive, element } = binding
  const isNative = isNativeTag(element.rawName) && element.name !== 'slot'
  return directive?.key.name.name === 'bind' && propNameOf(binding) !== 'key' && !isNative
}

export function blocksOf(component: string): Element[] {
  // A slip in the template does not hide the script.
  const { children } = compiler().parse(component, { parseMode: 'sfc', onError: () => undefined })
  return children.filter(isElement)
}

/** The value of a plain attribute, which is empty if it has none. */
export function attributeOf({ props }: Element, name: string): string | undefined {
  const found = props.find((prop) => !('arg' in prop) && prop.name === name)
  return found && 'value' in found ? (found.value?.content ?? '') : undefined
}
