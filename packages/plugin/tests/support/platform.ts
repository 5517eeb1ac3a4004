// A platform for Vue's renderer that needs no DOM: a tree of plain objects.
import { createRenderer } from 'vue'

export interface PageNode {
  text: string
  props: Record<string, unknown>
  children: PageNode[]
  parent: PageNode | null
}

export function createNode(text = ''): PageNode {
  // `v-model` and `v-show` reach past the renderer, to the element itself. While it is
  // `composing`, `v-model` does not ask for the document.
  const element = { addEventListener() {}, composing: true, options: [], style: {} }
  return { ...element, text, props: {}, children: [], parent: null }
}

function remove(node: PageNode) {
  node.parent?.children.splice(node.parent.children.indexOf(node), 1)
  node.parent = null
}

export const { createApp } = createRenderer<PageNode, PageNode>({
  createElement: () => createNode(),
  createText: createNode,
  createComment: () => createNode(),
  setText: (node, text) => (node.text = text),
  setElementText: (node, text) => Object.assign(node, { text, children: [] }),
  patchProp: (node, name, _, value) => (node.props[name] = value),
  parentNode: (node) => node.parent,
  nextSibling: (node) => node.parent?.children[node.parent.children.indexOf(node) + 1] ?? null,
  insert(node, parent, anchor) {
    remove(node)
    node.parent = parent
    const { children } = parent
    children.splice(anchor ? children.indexOf(anchor) : children.length, 0, node)
  },
  remove,
})

/** `node` and all below it, in the order of the page. */
export const nodesWithin = (node: PageNode): PageNode[] => [
  node,
  ...node.children.flatMap(nodesWithin),
]
