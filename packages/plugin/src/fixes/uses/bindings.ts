// What a template does with a value, and what the component does that it is given to.
import { isNativeTag } from '../../modules/sfc.ts'
import { type Node, isFunction } from '../../syntax/nodes.ts'
import { propertyOf } from '../../syntax/parents.ts'
import { type Binding, type Block, isCondition, propNameOf } from '../../syntax/template-outline.ts'
import { type Flow, HARMLESS, type Next, shown, stop } from './flow.ts'
import { bind } from './script.ts'
import type { Search } from './search.ts'

/** The directives that only show a value. */
const SHOWING = new Set<unknown>([undefined, 'bind', 'text', 'html'])

export function inTemplate(flow: Flow, part: Binding | Block, search: Search): Next {
  if (part.kind === 'block') return inLoop(flow, part, search)
  const { directive, element, use } = part
  const name = directive?.key.name.name
  if (isCondition(part) || use === 'handler') return HARMLESS
  if (use === 'model') return stop(flow, flow.role === 'result' ? 'edit' : 'unseen')
  if (isProp(part)) {
    const beside = flow.role === 'array' ? stop(flow, 'shown') : HARMLESS
    return [...beside, ...asProp(flow, element.rawName, propNameOf(part), search)]
  }
  return SHOWING.has(name) ? shown(flow) : stop(flow, 'unseen')
}

export function isProp(binding: Binding): boolean {
  const { directive, element } = binding
  const isNative = isNativeTag(element.rawName) && element.name !== 'slot'
  return directive?.key.name.name === 'bind' && propNameOf(binding) !== 'key' && !isNative
}

function inLoop(flow: Flow, { patterns: [element, ...indexes] }: Block, search: Search): Next {
  const { references } = flow.file
  if (flow.path.length > 0)
    return element ? bind({ ...flow, path: flow.path.slice(1) }, element, search) : HARMLESS
  const outlivesRender = (node: Node): boolean => {
    const part = references.partAround(node)
    return part?.kind === 'binding' && (part.use !== 'render' || isProp(part))
  }
  const isIndexKept = indexes.some(
    (index) => index.type !== 'Identifier' || references.usesOf(index).some(outlivesRender),
  )
  return isIndexKept && flow.role !== 'result' ? stop(flow, 'position') : shown(flow)
}

function asProp(flow: Flow, tag: string, name: string | undefined, search: Search): Next {
  const file = name === undefined ? undefined : search.component(tag, flow.file)
  if (!file || name === undefined) return stop(flow, 'unseen')
  const mentions = search.mentionsIn(file, name, flow)
  const { references } = file
  // A component that does not name a prop hands it on, and so may one that uses them all at once.
  if (
    mentions.length === 0 ||
    ['$props', 'mixins', 'extends'].some((all) => references.named(all).length > 0)
  )
    return stop(flow, 'unseen')

  const props = { ...flow, file, path: [name, ...flow.path] }
  const ofMacro = file.candidates.callsNamed('defineProps').map((node) => ({ ...props, node }))
  const ofSetup = file.candidates.components.flatMap((options) => {
    const setup = propertyOf(options, 'setup')
    const [parameter] = setup && isFunction(setup) ? setup.params : []
    return parameter ? bind(props, parameter, search) : HARMLESS
  })
  return [...mentions, ...ofMacro, ...ofSetup]
}
