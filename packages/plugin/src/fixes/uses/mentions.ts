// The places in one file that may read a member or an export of some name.
import type { TSESTree } from '@typescript-eslint/utils'
import { isComponentOptions } from '../../entries/component-options.ts'
import type { SourceFile } from '../../entries/file.ts'
import { exportedName } from '../../syntax/declarations.ts'
import { isMapping, isWatch } from '../../syntax/guesses.ts'
import { type Node, endOf, isFunction, keyName, lastName, startOf } from '../../syntax/nodes.ts'
import {
  callGiven,
  isReference,
  nameOf,
  parentOf,
  placeInObject,
  propertyOf,
} from '../../syntax/parents.ts'
import { type Flow, HARMLESS, type Next, stop } from './flow.ts'
import { bind } from './script.ts'
import type { Search } from './search.ts'
import { hasWord } from './words.ts'

/** `counts` tells whether an expression may be the value that is looked for. */
export function membersNamed(
  name: string,
  flow: Flow,
  counts: (node: Node) => boolean,
  search: Search,
): Next {
  const { references } = flow.file
  const at = (node: Node): Next => (counts(node) ? [{ ...flow, node }] : HARMLESS)

  const mentions = references.named(name).flatMap((node) => {
    const { parent } = node
    if (
      parent?.type === 'MemberExpression' &&
      parent.property === node &&
      lastName(parent) !== undefined
    )
      return at(parent)
    if (parent?.type === 'Property' && parent.key === node) {
      if (parent.parent.type === 'ObjectPattern') {
        const isCounted = parent.value.type !== 'Identifier' || counts(parent.value)
        return isCounted ? bind(flow, parent.value, search) : HARMLESS
      }
      if (nameOf(parent.parent) === 'watch') return asWatched({ ...flow, node }, parent, search)
      if (parent.value !== node) return HARMLESS
    }
    if (node.type !== 'Identifier') return asText({ ...flow, node }, name, search)
    // A setup function keeps its state in variables.
    if (parent?.type === 'VariableDeclarator' && parent.id === node && flow.role === 'array')
      return parent.init?.type === 'CallExpression' && search.isHeldBy(parent.init) && counts(node)
        ? bind(flow, node, search)
        : HARMLESS
    const isMember = isReference(node) && references.partAround(node) && !references.homeOf(node)
    return isMember ? at(node) : HARMLESS
  })
  return [...mentions, ...inTemplateStrings(name, flow.file)]
}

export function importsNamed(name: string, flow: Flow, search: Search): Next {
  const { references } = flow.file
  return references.named(name).flatMap((node) => {
    const { parent } = node
    if (parent?.type === 'ImportSpecifier')
      return parent.imported === node ? bind(flow, parent.local, search) : HARMLESS
    if (parent?.type === 'ExportSpecifier')
      return exportedName(parent.exported) === name ? HARMLESS : stop({ ...flow, node }, 'unseen')
    // Through a namespace, through `require`, or with no import at all.
    if (parent?.type === 'MemberExpression' && parent.property === node)
      return { ...flow, node: parent }
    if (parent?.type === 'Property' && parent.parent.type === 'ObjectPattern')
      return bind(flow, parent.value, search)
    return isReference(node) && !references.homeOf(node) ? { ...flow, node } : HARMLESS
  })
}

/** `mapState(useShop, { rows: 'list' })`, `@Getter('list') rows` or `toRef(shop, 'list')`. */
function asText(flow: Flow, name: string, search: Search): Next {
  const { node } = flow
  const place = placeInObject(node)
  if (place && isMapping(callGiven(place.object)))
    return place.key === name ? HARMLESS : search.members(place.key, flow)
  const call = callGiven(node)
  const decorator = call && parentOf(call)
  if (decorator?.type === 'Decorator') {
    const field = decorator.parent
    const key = field.type === 'PropertyDefinition' ? keyName(field.key, field.computed) : undefined
    return key === name ? HARMLESS : search.members(key, flow)
  }
  if (!call) return HARMLESS
  if (isWatch(call)) return stop(flow, 'identity')
  const [object, key] = call.arguments
  if (key !== node || object?.type === 'Literal' || isMapping(call)) return HARMLESS
  if (/^\$?set$/.test(lastName(call.callee) ?? '')) return HARMLESS
  return lastName(call.callee) === 'toRef' ? [{ ...flow, node: call }] : stop(flow, 'unseen')
}

function asWatched(flow: Flow, { value }: TSESTree.Property, search: Search): Next {
  const handler = value.type === 'ObjectExpression' ? propertyOf(value, 'handler') : value
  if (flow.role === 'result' || !handler || !isFunction(handler)) return stop(flow, 'identity')
  return handler.params.flatMap((parameter) => bind(flow, parameter, search))
}

function inTemplateStrings(name: string, file: SourceFile): Next {
  return file.references.named('template').flatMap(({ parent }) => {
    if (parent?.type !== 'Property') return HARMLESS
    const node = parent.value
    const text = file.source.text.slice(startOf(node), endOf(node))
    // A variable may hold any template.
    const mayMention =
      node.type === 'Identifier' ? isComponentOptions(parent.parent) : hasWord(text, name)
    return mayMention && !isFunction(node) ? stop({ file, node }, 'unreadable') : HARMLESS
  })
}
