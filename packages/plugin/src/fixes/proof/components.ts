// A component's instance and its template, and the props between a parent and a child.
import { type Value, isState } from '../../domain/values.ts'
import { isNativeTag, isProp } from '../../modules/sfc.ts'
import { type Node, isFunction, spell, unwrap } from '../../syntax/nodes.ts'
import { callGiven, isWritten, nameOf, parentOf, propertyOf } from '../../syntax/parents.ts'
import { type Binding, type Block, isCondition, propNameOf } from '../../syntax/template-outline.ts'
import { type VElement, templateOf, templateRefsOf } from '../../syntax/template.ts'
import { ancestorsOf, namesIn, resultsOf } from '../../syntax/walk.ts'
import { type File, inEach } from './files.ts'
import {
  type Flow,
  HARMLESS,
  type Next,
  type Place,
  backTo,
  bindTo,
  isResult,
  isSnapshot,
  onTo,
  stop,
} from './flow.ts'
import { SHOWING_PROPS, reading } from './harmless.ts'
import { linksOf, pass } from './links.ts'
import { stopAt, toMembers, toMentions } from './mentions.ts'
import { ANY, LIVE, isGiven } from './path.ts'
import { foreign } from './sources.ts'
import {
  type Tag,
  atTag,
  attributeOf,
  componentAt,
  filesOfTag,
  ownComponent,
  tagOf,
  usersOf,
} from './tags.ts'
import { SKIPS_RENDERS } from './timing.ts'
import { read } from './uses.ts'

/** The ways to an instance or to its props, besides `this` and the `ref` of a tag that we know. */
const REFLECTION =
  /\$(?:parent|root|children)|[iI]nstance\b|\.\s*(?:context|\$?mount)\b|\bvm\b|withDefaults|\bref\s*:|[sS]lots\b|\b(?:default|get)\s*:?\s*\(\s*[\w{]/
/** An instance that may be any is handed on, or read under a key that may be any. */
const ANY_MEMBER =
  /<(?:component|router-?view)\s(?:[^>"]|"[^"]*")*\bref=|\$(?:parent|root)\b(?!\s*\??\.)|getCurrentInstance\s*\(\s*\)(?![\s!?]*\.\s*(?:appContext|type|uid))|(?:\.\s*mixin\b|globalProperties)[^]{0,5000}this\s*\[/i

const CUSTOM_DIRECTIVE =
  /\sv-(?!(?:bind|cloak|else|for|html|if|memo|model|on|once|pre|show|slot|text)\b)/

const MAX_WRAPPERS = 3

/** The flow enters a component's options at one of the operands of its row. */
export function inComponent(
  flow: Flow,
  operand: string,
  node = ownComponent(flow.file),
): Next | undefined {
  return pass({ ...flow, node }, linksOf(flow.file, node, '<component>'), operand)
}

/** Options whose view we can read. Any others are a mixin, or have their template elsewhere. */
export function isComponent({ file, node }: Place): boolean {
  const isOwn = file.source.path.endsWith('.vue') && node === ownComponent(file)
  if (node.type !== 'ObjectExpression' || !(isOwn || file.candidates.components.includes(node)))
    return false
  const setup = propertyOf(node, 'setup')
  const renders = setup && isFunction(setup) && resultsOf(setup.body).some(isFunction)
  return (
    !propertyOf(node, 'template') &&
    (isOwn || renders === true || propertyOf(node, 'render') !== undefined)
  )
}

/** From a member of an instance to the template, and to whoever else has the instance. */
export function toInstance(flow: Flow): Next {
  const { file, node, path } = flow
  const [key = ANY] = path
  const isWatcher = (name: Node): boolean =>
    name.type === 'Literal' && ancestorsOf(name, name).some((outer) => nameOf(outer) === 'watch')
  if (
    key === ANY ||
    templateRefsOf(file.source.program).has(key) ||
    node !== ownComponent(file) ||
    (file.source.path.endsWith('.vue') &&
      !file.template &&
      /\b(?:mixins|extends)\s*:/.test(file.source.text)) ||
    (path.some(isGiven) && file.references.named(key).some(isWatcher))
  )
    return stop(flow, 'unseen')
  const shown = [key, '$data', '$props', '$watch', 'this'].flatMap((name) =>
    file.references
      .free(name)
      .filter((use) => file.references.partAround(use))
      .flatMap((use) => (name === 'this' ? onTo(flow, use, path) : read(flow, name, use, onTo))),
  )
  const holders = (): Next =>
    inEach(usersOf(file, 'instance'), (tag) =>
      attributeOf(tag.element, 'ref') ? [atTag(tag)] : [],
    )
  const mayHold = ({ source }: File, object: Node): boolean =>
    object.type === 'ThisExpression'
      ? !source.path.endsWith('.vue')
      : REFLECTION.test(source.text) || file.all.says(/\$parent\b(?!\s*\??\.\s*\$emit)/, '$parent')
  const named = [path, ['$data', ...path], ['$props', ...path]].flatMap((below) =>
    toMembers({ ...flow, path: below }, mayHold),
  )
  const hooks = CUSTOM_DIRECTIVE.test(file.source.text)
    ? toMentions(flow, 'instance', path, /[.{,]\s*instance\b/, () => false)
    : []
  return [...shown, holders, ...named, ...hooks, ...stopAt(flow, ANY_MEMBER, 'unseen')]
}

export function fromInstance(flow: Flow): Next {
  return inComponent(flow, 'instance') ?? HARMLESS
}

export function inTemplate(flow: Flow, part: Binding | Block): Next {
  if (part.kind === 'block') {
    const [element] = part.patterns
    return flow.path.length > 0 && element
      ? read(flow, ANY, element, bindTo)
      : reading(flow, 'shown')
  }
  if (part.use === 'model') return stop(flow, isResult(flow) ? 'edit' : 'unseen')
  // A child may call its listener, and take the result.
  const isDropped = part.use === 'handler' && isNativeTag(part.element.rawName)
  if (isCondition(part) || (isDropped && !flow.path.some(isGiven))) return HARMLESS
  if (propNameOf(part) === 'key') return stop(flow, 'identity')
  // An input or an option keeps its value.
  if (
    part.directive &&
    (attributeOf(part.element, 'is') || (propNameOf(part) === 'value' && !isProp(part)))
  )
    return stop(flow, 'unseen')
  if (isProp(part)) return asProp(flow, part)
  const shows = /^(bind|text|html)$/.test(part.directive?.key.name.name ?? 'text')
  return shows ? reading(flow, 'shown') : stop(flow, 'unseen')
}

function asProp(flow: Flow, binding: Binding): Next {
  // The copy is new on each render, where the array was the same.
  if (flow.role === 'result' && isSnapshot(flow)) return stop(flow, 'identity')
  if (isResult(flow) && flow.file.all.says(SKIPS_RENDERS)) return stop(flow, 'kept')
  const name = propNameOf(binding) ?? ''
  const file = componentAt(flow.file, binding.element)
  const tag = tagOf(binding.element.rawName)
  if (!file && SHOWING_PROPS.has(`${tag}.${name}`) && filesOfTag(flow.file.all, tag).length === 0)
    return reading(flow, 'shown')
  // A component hands on what it does not declare.
  if (!file || !isPropOf(file, name)) return stop(flow, 'unseen')
  const props: Flow = {
    ...flow,
    file,
    path: [name, LIVE, ...flow.path],
    role: isResult(flow) ? 'passed' : flow.role,
  }
  return [
    ...file.candidates.callsNamed('defineProps').flatMap((call) => onTo(props, call, props.path)),
    ...(inComponent(props, 'parent') ?? []),
  ]
}

function memberOf(file: File, key: string, component = ownComponent(file)): Value | undefined {
  const [macro] = file.candidates.callsNamed('defineProps')
  const prop = macro && file.machine.heap.declared(file.valueOf(macro), key)
  return (
    prop ??
    (component.type === 'ObjectExpression' ? file.instanceOf(component).get(key) : undefined)
  )
}

const isPropOf = (file: File, key: string, component?: Node): boolean =>
  memberOf(file, key, component)?.some(
    (atom) => isState(atom) && atom.owner.kind === 'prop' && atom.step === key,
  ) === true

/** What the parents pass for a member, if it is a prop. */
export function fromParents(flow: Flow): Next {
  const {
    file,
    path: [key = ANY, ...path],
  } = flow
  const component = flow.node.type === 'ObjectExpression' ? flow.node : ownComponent(file)
  if (/^\$(attrs|children|options|parent|refs|root|slots)$/.test(key)) return stop(flow, 'source')
  const member = memberOf(file, key, component)
  if (!member)
    return file.all.isAssigned(key) || !key.startsWith('$') ? stop(flow, 'source') : foreign(flow)
  if (member.some((atom) => isState(atom) && atom.owner.kind === 'injected'))
    return stop(flow, 'source')
  // A member that is only assigned is not reactive, and no option leads to it.
  const mentions = file.references.named(key).flatMap((name) => parentOf(name) ?? [])
  const isOnlyAssigned =
    mentions.some(isWritten) &&
    !mentions.some(
      ({ parent, type }) => type === 'ArrayExpression' || parent?.type === 'ObjectExpression',
    )
  if (!isPropOf(file, key, component)) return isOnlyAssigned ? stop(flow, 'source') : HARMLESS
  const users = component === ownComponent(file) ? usersOf(file, 'props') : []
  // A router or a package may render it.
  if (users.length === 0 || hasSharedDefault(file, key)) return stop(flow, 'source')
  return inEach(users, (tag) => {
    const value = attributeOf(tag.element, key)?.value
    const node = value && 'expression' in value ? (value.expression as Node | null) : undefined
    return node && !hasSpread(tag) && !mayBeOverridden(tag, key)
      ? backTo({ ...flow, file: tag.file }, node, path)
      : [atTag(tag)]
  })
}

/** What a parent does not declare falls through to its root. */
function mayBeOverridden({ element, file }: Tag, key: string, depth = 0): boolean {
  const isRoot = (parent?: VElement): boolean =>
    parent?.children.some(
      (child) =>
        child === element ||
        (child.type === 'VElement' &&
          /^(transition|keepalive)$/.test(tagOf(child.rawName)) &&
          isRoot(child)),
    ) === true
  if (!isRoot(templateOf(file.source.program)) || isPropOf(file, key)) return false
  return usersOf(file, 'props').some(
    (user) =>
      'element' in user &&
      (attributeOf(user.element, key) ??
        (hasSpread(user) || depth > MAX_WRAPPERS || mayBeOverridden(user, key, depth + 1))),
  )
}

const hasSpread = ({ element }: Tag): boolean =>
  element.startTag.attributes.some(
    (it) => it.directive && it.key.name.name === 'bind' && it.key.argument?.type !== 'VIdentifier',
  )

const declaresProps = (object: Node): boolean =>
  /props$/i.test(nameOf(object) ?? '') ||
  /^(defineProps|withDefaults)$/.test(spell(callGiven(object)?.callee ?? object) ?? '')

function hasSharedDefault({ references, source }: File, key: string): boolean {
  const declared = references
    .named(key)
    .filter(({ parent }) => parent?.parent && [parent, parent.parent].some(declaresProps))
  // Types are no part of the tree. What another file declares may have any default.
  if (declared.length === 0 && !/defineProps\s*</.test(source.text)) return true
  return declared.some(({ parent }) => {
    const value =
      parent?.type === 'Property' && declaresProps(parent.parent) ? unwrap(parent.value) : undefined
    const made = value?.type === 'ObjectExpression' ? propertyOf(value, 'default') : value
    if (!made || (made === value && /^[A-Z][a-z]+$/.test(spell(made) ?? ''))) return false
    const results = isFunction(made) ? resultsOf(made.body) : [made]
    return results.some((result) => [...namesIn(result)].some((name) => name !== 'undefined'))
  })
}
