// A component's instance and its template, and the props between a parent and a child.
import type { TSESTree } from '@typescript-eslint/utils'
import { type Value, isState } from '../../domain/values.ts'
import { defaultComponent } from '../../entries/component-options.ts'
import { stemOf } from '../../modules/importers.ts'
import { isProp } from '../../modules/sfc.ts'
import { declarationsOf } from '../../syntax/declarations.ts'
import { type Node, isFunction, lastName } from '../../syntax/nodes.ts'
import { nameOf, propertiesOf, propertyOf } from '../../syntax/parents.ts'
import { type Binding, type Block, isCondition, propNameOf } from '../../syntax/template-outline.ts'
import { type VElement, camelize, elementsOf } from '../../syntax/template.ts'
import { resultsOf } from '../../syntax/walk.ts'
import { type File, inEach, toMentions } from './files.ts'
import {
  type Flow,
  HARMLESS,
  type Next,
  type Obstacle,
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
import { ANY, LIVE, RETURNED, THIS, argument, isGiven } from './path.ts'
import { foreign } from './sources.ts'
import { read } from './uses.ts'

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

function ownComponent({ source: { program } }: File): Node {
  const options = defaultComponent(program)
  return options?.type === 'ObjectExpression' ? options : program
}

/** From a member of an instance to the template, and to whoever else has the instance. */
export function toInstance(flow: Flow): Next {
  const { file, node, path } = flow
  const [key = ANY] = path
  if (key === ANY) return stop(flow, 'unseen')
  const isOwn = node === ownComponent(file)
  const shown = [key, '$data', '$props', '$watch', 'this'].flatMap((name) =>
    (isOwn ? file.references.free(name) : [])
      .filter((use) => file.references.partAround(use))
      .flatMap((use) => (name === 'this' ? onTo(flow, use, path) : read(flow, name, use, onTo))),
  )
  if (node.type === 'Program') return shown
  const holders = (isOwn ? usersOf(file) : []).filter((user) =>
    'element' in user
      ? attributeOf(user.element, 'ref')
      : /\b(?:ref\s*[=:]|extends|mixins)/.test(user.source.text),
  )
  return [
    ...shown,
    ...holders.map((user) => ('reason' in user ? user : atTag(user))),
    ...['$parent', '$root'].flatMap((name) => toMentions(flow, name, path)),
    ...toMentions(flow, '$children', [ANY, ...path]),
    ...toMentions(flow, 'getCurrentInstance', [RETURNED, ANY, ...path]),
    ...toMentions(flow, 'mixin', [argument(0), THIS, ...path], /\.mixin\(/),
  ]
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
  if (isCondition(part) || (part.use === 'handler' && !flow.path.some(isGiven))) return HARMLESS
  if (isProp(part)) return asProp(flow, part)
  const shows = /^(bind|text|html)$/.test(part.directive?.key.name.name ?? 'text')
  return shows ? reading(flow, 'shown') : stop(flow, 'unseen')
}

function asProp(flow: Flow, binding: Binding): Next {
  // The copy is new on each render, where the array was the same.
  if (flow.role === 'result' && isSnapshot(flow)) return stop(flow, 'identity')
  const name = propNameOf(binding) ?? ''
  const file = componentAt(flow.file, binding.element)
  if (!file && SHOWING_PROPS.has(`${tagOf(binding.element.rawName)}.${name}`))
    return reading(flow, 'shown')
  // A component hands on what it does not declare.
  if (!file || !isPropOf(file, name)) return stop(flow, 'unseen')
  const props = { ...flow, file, path: [name, LIVE, ...flow.path] }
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
  const member = memberOf(file, key, component)
  if (!member || member.some((atom) => isState(atom) && atom.owner.kind === 'injected'))
    return foreign(flow)
  if (!isPropOf(file, key, component)) return HARMLESS
  const users = component === ownComponent(file) ? usersOf(file) : []
  // A router or a package may render it.
  if (users.length === 0 || hasSharedDefault(file, key)) return stop(flow, 'source')
  return inEach(users, (tag) => {
    const value = attributeOf(tag.element, key)?.value
    const node = value && 'expression' in value ? (value.expression as Node | null) : undefined
    const isSpread = tag.element.startTag.attributes.some(
      (it) =>
        it.directive && it.key.name.name === 'bind' && it.key.argument?.type !== 'VIdentifier',
    )
    return node && !isSpread ? backTo({ ...flow, file: tag.file }, node, path) : [atTag(tag)]
  })
}

function hasSharedDefault({ references }: File, key: string): boolean {
  return references.named(key).some(({ parent }) => {
    const value =
      parent?.type === 'Property' && parent.parent.type === 'ObjectExpression'
        ? parent.value
        : undefined
    const made = value?.type === 'ObjectExpression' ? propertyOf(value, 'default') : value
    return (
      made &&
      isFunction(made) &&
      resultsOf(made.body).some(({ type }) => !/^(Array|Object)Expression$/.test(type))
    )
  })
}

interface Tag {
  readonly file: File
  readonly element: VElement
}

const tagOf = (name: string): string => camelize(name).toLowerCase()
const nameOfFile = (path: string): string => stemOf(path.replace(/.index\.vue$/, '.vue'))
const atTag = ({ element, file }: Tag): Obstacle => ({
  source: file.source,
  offset: element.range[0],
  reason: 'unseen',
})

function attributeOf(
  { startTag }: VElement,
  name: string,
): VElement['startTag']['attributes'][number] | undefined {
  return startTag.attributes.find(({ directive, key }) => {
    const written = directive
      ? key.name.name === 'bind' && key.argument?.type === 'VIdentifier' && key.argument.rawName
      : key.name
    return written && camelize(written) === name
  })
}

/** The tags that may render a file's component, and an obstacle for each other way to it. */
function usersOf(child: File): (Tag | Obstacle)[] {
  const name = nameOfFile(child.source.path)
  const spelled = [...tagOf(name).replace(/\W/g, '')].join('-?')
  const imports = child.all.importing(child, [name])
  const unregistered = inEach(imports, ({ file, node: { parent } }) => {
    if (parent?.type !== 'ImportDeclaration') return stop({ file, node: parent as Node }, 'unseen')
    const uses = parent.specifiers.flatMap(({ local }) =>
      file.references.named(local.name).filter((node) => node.parent !== local.parent),
    )
    return uses.flatMap((node) =>
      node.parent?.type === 'Property' && nameOf(node.parent.parent) === 'components'
        ? HARMLESS
        : stop({ file, node }, 'unseen'),
    )
  }) as Obstacle[]
  const dynamic = inEach(
    child.all.matching(new RegExp(`(?:resolveComponent\\(.|\\bis=..?)[\\w-]*${spelled}['"]`, 'i')),
    (file) => stop({ file, node: file.source.program }, 'unseen'),
  ) as Obstacle[]
  const parents = new Set([
    ...imports.flatMap((place) => ('file' in place ? place.file : [])),
    ...child.all.matching(new RegExp(`<[\\w-]*${spelled}[\\s/>]`, 'i')),
  ])
  return [
    ...unregistered,
    ...dynamic,
    ...[...parents].flatMap((file): (Tag | Obstacle)[] =>
      'reason' in file
        ? [file]
        : elementsOf(file.source.program).flatMap((element) => {
            // Nuxt puts the folders in front of a name.
            const found = componentAt(file, element)
            return found === child ||
              (found === undefined && tagOf(element.rawName).endsWith(tagOf(name)))
              ? { file, element }
              : []
          }),
    ),
  ]
}

/** By its import, or else the one file that bears its name. `null` is some other component. */
function componentAt(
  { all, candidates, project, source }: File,
  { rawName }: VElement,
): File | null | undefined {
  const registered = candidates.components
    .flatMap((options) => propertyOf(options, 'components') ?? [])
    .flatMap((list) =>
      list.type === 'ObjectExpression' ? [...propertiesOf(list as TSESTree.ObjectExpression)] : [],
    )
    .find(([key = '']) => tagOf(key) === tagOf(rawName))?.[1]
  const name = tagOf(registered ? (lastName(registered) ?? '') : rawName)
  const declared = [...declarationsOf(source.program)].find(
    ([local]) => tagOf(local) === name && /^[A-Z]/.test(local),
  )?.[1]
  const imported =
    declared?.kind === 'import' && declared.name === 'default'
      ? project.load(declared.from, source)
      : undefined
  if (declared ?? registered) return imported ? all.of(imported) : null
  const [only, ...others] = [...(project.texts()?.keys() ?? [])].filter(
    (path) => path.endsWith('.vue') && tagOf(nameOfFile(path)) === name,
  )
  const file = only !== undefined && others.length === 0 ? all.open(only, 0) : undefined
  return file && 'all' in file ? file : undefined
}
