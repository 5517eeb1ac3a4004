// Which tags render which component.
import { defaultComponent } from '../../entries/component-options.ts'
import { stemOf } from '../../modules/importers.ts'
import { isNativeTag } from '../../modules/sfc.ts'
import type { Hit } from '../../modules/sources.ts'
import { append, remember } from '../../syntax/collections.ts'
import { declarationsOf } from '../../syntax/declarations.ts'
import { definesComponent } from '../../syntax/guesses.ts'
import { type Node, lastName, spell, textOf } from '../../syntax/nodes.ts'
import {
  callGiven,
  isReference,
  nameOf,
  placeInObject,
  propertiesOf,
  propertyOf,
} from '../../syntax/parents.ts'
import { type VElement, camelize, elementsOf } from '../../syntax/template.ts'
import { type File, type Reach, importsAt, inEach } from './files.ts'
import { HARMLESS, type Obstacle, stop } from './flow.ts'

export function ownComponent({ source: { program } }: File): Node {
  const options = defaultComponent(program)
  const wrapper = options && callGiven(options)
  return options?.type === 'ObjectExpression' && (!wrapper || definesComponent(wrapper))
    ? options
    : program
}

/** An option of a component with `<script setup>`. */
function definedOption({ candidates }: File, name: string): Node | undefined {
  const options = candidates.callsNamed('defineOptions')[0]?.arguments[0]
  return options?.type === 'ObjectExpression' ? propertyOf(options, name) : undefined
}

export interface Tag {
  readonly file: File
  readonly element: VElement
}

export const tagOf = (name: string): string => camelize(name).toLowerCase()
const nameOfFile = (path: string): string =>
  stemOf(path.replace(/(?:.index)?(?:\.client|\.server)?\.vue$/, '.vue'))
/** Whether a variable may be rendered, by a tag of its name. */
export const isTag = ({ references, source }: File, name: string): boolean =>
  references.named(name).some(({ type }) => type === 'JSXIdentifier') ||
  elementsOf(source.program).some(
    ({ rawName }) => tagOf(rawName) === tagOf(name) && !isNativeTag(rawName),
  )

export const atTag = ({ element, file }: Tag): Obstacle => ({
  source: file.source,
  offset: element.range[0],
  reason: 'unseen',
})

export function attributeOf(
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

type Concern = 'props' | 'instance'
const users = {
  props: new WeakMap<File, (Tag | Obstacle)[]>(),
  instance: new WeakMap<File, (Tag | Obstacle)[]>(),
}

/** The tags that may render a file's component, and an obstacle for each other way to it. */
export const usersOf = (child: File, concern: Concern): (Tag | Obstacle)[] =>
  remember(users[concern], child, () => findUsers(child, concern))

function findUsers(child: File, concern: Concern): (Tag | Obstacle)[] {
  const options = ownComponent(child)
  const own =
    options.type === 'ObjectExpression' ? propertyOf(options, 'name') : definedOption(child, 'name')
  const names = [nameOfFile(child.source.path), (own && textOf(own)) ?? []].flat()
  const spelled = names.map((name) => tagOf(name).match(/\w/g)?.join('-?')).join('|')
  const { all } = child
  const imports = all
    .importing(child, names.slice(0, 1))
    .flatMap((hit) => inEach([all.open(hit)], (file) => importsAt(file, hit)))
  const others = inEach(imports, ({ file, node: { parent } }) => {
    const isForTags = (use: Node): boolean => {
      if (use.type === 'Literal' || (use.type === 'Identifier' && !isReference(use))) return true
      const list = placeInObject(use)?.object
      const call = callGiven(use)
      const [name] = call && lastName(call.callee) === 'component' ? call.arguments : []
      if (name && concern === 'props' && all.says(/<component\b/)) return false
      if (name) return names.some((own) => tagOf(own) === tagOf(textOf(name) ?? ''))
      const isDynamic = concern === 'props' && /<component\b|\s:?is=/i.test(file.source.text)
      return (
        list !== undefined &&
        placeInObject(list)?.key === 'components' &&
        !isDynamic &&
        (file.template !== undefined ||
          names.some((own) => tagOf(own) === tagOf(nameOf(use) ?? '')))
      )
    }
    const uses =
      parent?.type === 'ImportDeclaration'
        ? parent.specifiers.flatMap(({ local }) =>
            file.references.named(local.name).filter((use) => use.parent !== local.parent),
          )
        : [parent as Node]
    return uses.flatMap((node) =>
      isForTags(node) || (concern === 'instance' && isRouted(node))
        ? HARMLESS
        : stop({ file, node }, 'unseen'),
    )
  })
  const named = all
    .matching(new RegExp(`(?:resolveComponent\\W+|\\bis=..?)[\\w:-]*(?:${spelled})['"]`, 'i'))
    .map((hit) => ({ ...hit, reason: 'unseen' as const }))
  const parents = new Set([
    ...imports.flatMap((place) => ('file' in place ? place.file : [])),
    ...all.matching(new RegExp(`<[\\w-]*(?:${spelled})[\\s/>]`, 'i')).map((hit) => all.open(hit)),
  ])
  const tags = [...parents].flatMap((file): (Tag | Obstacle)[] => {
    if ('reason' in file) return [file]
    return elementsOf(file.source.program).flatMap((element) => {
      // Nuxt puts the folders in front of a name.
      const isNamed = names.some((name) => tagOf(element.rawName).endsWith(tagOf(name)))
      const found = componentAt(file, element)
      return (found ? found === child : isNamed && found !== null) ? { file, element } : []
    })
  })
  return [...others, ...named, ...tags]
}

/** The component is a route's, or is rendered by `h` or `createApp` alone. */
function isRouted(use: Node): boolean {
  const loader = use.parent?.type === 'ArrowFunctionExpression' ? use.parent : use
  const call = callGiven(use)
  return (
    placeInObject(loader)?.key === 'component' ||
    (call?.arguments.length === 1 && /^(h|createApp)$/.test(spell(call.callee) ?? ''))
  )
}

/** By its import, or else the one file that bears its name. `null` is a package's component. */
export function componentAt(
  { all, candidates, project, source }: File,
  { rawName }: VElement,
): File | null | undefined {
  const registered = candidates.components
    .flatMap((options) => propertyOf(options, 'components') ?? [])
    .flatMap((list) => (list.type === 'ObjectExpression' ? [...propertiesOf(list)] : []))
    .find(([key = '']) => tagOf(key) === tagOf(rawName))?.[1]
  const spelled = camelize((registered && lastName(registered)) ?? rawName)
  const declarations = declarationsOf(source.program)
  const declared =
    declarations.get(spelled) ??
    declarations.get(spelled.replace(/^./, (first) => first.toUpperCase()))
  const imported =
    declared?.kind === 'import' && declared.name === 'default'
      ? project.load(declared.from, source)
      : undefined
  if (imported) return all.of(imported)
  if (declared?.kind === 'import' && project.isPackage(declared.from, source.path)) return null
  if (declared ?? registered) return undefined
  const [only, ...others] = filesOfTag(all, rawName)
  const file = only && others.length === 0 ? all.open(only) : undefined
  return file && 'all' in file ? file : undefined
}

const tagIndexes = new WeakMap<Reach, Map<string, Hit[]>>()

export function filesOfTag(all: Reach, tag: string): Hit[] {
  const index = remember(tagIndexes, all, () => {
    const files = new Map<string, Hit[]>()
    const found = all.search('components', (source) =>
      source.path.endsWith('.vue')
        ? [{ source, offset: 0, tag: tagOf(nameOfFile(source.path)) }]
        : [],
    )
    for (const hit of found) append(files, hit.tag, hit)
    return files
  })
  return index.get(tagOf(tag)) ?? []
}
