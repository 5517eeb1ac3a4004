// Every guess by name. Each stands where the code cannot tell, or where looking would cost too much.
import { basename } from 'node:path'
import type { TSESTree } from '@typescript-eslint/utils'
import { words } from './collections.ts'
import { type Node, type Source, lastName, spell, textOf, unwrap, withoutValue } from './nodes.ts'
import { nameOf, parentOf, placeInObject } from './parents.ts'
import { someNode } from './walk.ts'

type CallNode = TSESTree.CallExpression | TSESTree.NewExpression
type Name = string | undefined

const matching =
  (pattern: RegExp) =>
  (name: Name): boolean =>
    name !== undefined && pattern.test(name)
const calling =
  (pattern: RegExp) =>
  (call: CallNode | undefined): boolean =>
    pattern.test((call && lastName(call.callee)) ?? '')

export const isTestFile = matching(/\.(spec|test|cy)\.\w+$|[/\\]__tests__[/\\]/)

/** `Array.isArray`, `isString`. */
export const isKindTest = matching(/^is[A-Z]/)

/** An attribute that is a listener of the DOM's, also on a component. `online` is none. */
export const isDomListener = matching(
  /^on(?:(?:dbl)?click|blur|change|close|drop|error|input|load|paste|scroll|select|submit|(?:drag|focus|key|mouse|pointer|touch)\w*)$/,
)

// Stores

/** `defineStore`, and what projects call their wrappers of it. */
export const mayDefineStore = matching(
  /^(?:[dD]efine|[cC]reate|[mM]ake|[bB]uild|[rR]egister)\w*[sS]tore/,
)
export const mayGiveStore = matching(/^use[A-Z]|Store$/)
/** A function whose result may have a `find` or a `map` of its own. */
export const mayGiveService = (name: Name): boolean =>
  mayGiveStore(name) || /^(create|make)[A-Z]/.test(name ?? '')
/** By a file's text. Other code has only its parameters, of which its callers know more. */
export const mayHaveState = matching(/<script|vue|pinia|[sS]tore|\buse[A-Z]|\b(?:ref|reactive)[(<]/)
export const mayBeStore = matching(/store$|^(root)?(state|getters)$/i)
/** What Pinia and its plugins add to a store. It is no state, unless the store declares it. */
export const mayBeForeignMember = matching(/^[$_]|^router?$/)

/** The id behind `useCartStore`, which is taken for a store where it cannot be found. */
export function idOfUnseenStore(name: string): string | undefined {
  const [, first, rest = ''] = /^use(\w)(\w*)Store$/.exec(name) ?? []
  return first && first.toLowerCase() + rest
}

export function isGettersFile({ path }: Source): boolean {
  return path.includes('getters') && /(^|[.-])getters[.-]/.test(basename(path))
}

export function holdsGetters(object: TSESTree.ObjectExpression, source: Source): boolean {
  const name = nameOf(object)
  if (name === undefined)
    return parentOf(object)?.type === 'ExportDefaultDeclaration' && isGettersFile(source)
  return name === 'getters' || (name.endsWith('Getters') && !placeInObject(object))
}

// Components

export const definesComponent = calling(
  /component$|^(createApp|createSSRApp|defineCustomElement|extend|mixin|Vue)$/i,
)
export const mayBuildOnComponent = matching(/\bextends?\b|[mM]ixins/)
export const holdsClassComponent = matching(/@(?:Component|Options)\b/)
export const isComponentName = matching(/^[A-Z]/)
/** `mapState` and its kin, of Pinia or Vuex. */
export const isMapping = calling(/^map(State|WritableState|Getters|Actions|Mutations)$/)
export const isWatch = calling(
  /^(\$?watch|whenever|watch(Debounced|Deep|Immediate|Once|Throttled))$/,
)

const DOM_MEMBERS = words('$el classList dataset innerHTML scrollLeft scrollTop textContent')

/** `box.value.scrollTop = 0` or `box.value.style.top = …`, where `box` may be handed to a template. */
export function mayBeDom(path: readonly unknown[], write: Node): boolean {
  const steps = [
    ...path,
    write.type === 'AssignmentExpression' ? lastName(write.left) : undefined,
  ].filter((step) => step !== 'value')
  return (
    steps.some((step) => DOM_MEMBERS.has(step)) ||
    (steps[1] === 'style' && /el(ement)?$|ref$/i.test(String(steps[0])))
  )
}

// Functions

/** In a bundle, such a name stands for hundreds of functions. */
export const mayBeMinified = matching(/^..?$/)
/** An import of a class, a type, a store, a composable or a helper that clones. */
export const mayBringCode = matching(
  /\b(?:[A-Z]+[a-z]|use[A-Z])|[sS]tore|[cC]lone|[cC]opy|[sS]napshot|[dD]uplicate/,
)
export const mayKeepArgument = matching(/^(add|push|set|unshift)$/)
/** `worker.postMessage(…)` or `iframe.contentWindow.postMessage(…)`. The platform's gives no result. */
export function mayBePort(call: Node): boolean {
  const callee = call.type === 'CallExpression' ? unwrap(call.callee) : undefined
  const name = callee?.type === 'MemberExpression' ? spell(withoutValue(callee.object)) : undefined
  const isTaken = /^(AwaitExpression|MemberExpression|VariableDeclarator)$/.test(
    parentOf(call)?.type ?? '',
  )
  return (
    !isTaken &&
    /(worker(\.port)?|window|controller)$|\b(parent|opener|top|source|port[12])$/i.test(name ?? '')
  )
}

/** Any other node of the page may be a new one, whose listeners go with it. */
export const listensOnDocument = (callee: Node): boolean =>
  lastName(callee) === 'addEventListener' &&
  /^document\.(body\.|documentElement\.)?\w+$/.test(spell(callee) ?? '')

/** `router.push(…)`, which is named like an array's method. */
export const isRouterIn = (body: Node, name: string): boolean =>
  /router$/i.test(name) &&
  someNode(body, (node) => [`${name}.push`, `${name}.replace`].includes(spell(node) ?? ''))

/** `router.replace(…)`, which is named like a string's method. */
export function mayNavigate(callee: Node): boolean {
  const object =
    callee.type === 'MemberExpression' && lastName(callee) === 'replace'
      ? unwrap(callee.object)
      : undefined
  return /router$|^location$/i.test(
    (object && lastName('callee' in object ? object.callee : object)) ?? '',
  )
}

/** Their members are not their own, so a spread leaves them behind. */
export const mayHoldErrorOrFile = matching(/^(error|files?)$|[a-z](Error|Files?)$/)

/** As opposed to a path, or to one of the usual aliases. */
export const isPackageName = matching(/^(?!src\/|stores\/)(@[a-z]|[a-z])/)
/** A fix takes such a key to be unique in an array. */
export const isIdKey = matching(/^(_?id|uuid)$/)
/** What gives another state or key each time that a computed runs. */
export const makesIdentity = matching(
  /^(ref|reactive|shallow[A-Z]\w+|random\w*|Symbol|uuid\w*|nanoid|(unique|create|generate|new)Id)$/,
)
export const isConstantName = matching(/^[A-Z\d_]+$/)

const TRANSLATORS = words('t tc te tm n gettext ngettext pgettext __')
/** With a `$` they need no text to tell what they are. */
const INSTANCE_TRANSLATORS = words('$t $tc $te $tm $n $gettext $ngettext $pgettext')
const TRANSLATOR_OWNERS = words('this i18n i18n.global')

/** `t('cart.title')` or `this.$t(key)`. These are most of the calls in a render. */
export function isTranslation(callee: Node, [key]: readonly Node[]): boolean {
  const name = lastName(callee)
  const hasText = key !== undefined && (key.type === 'TemplateLiteral' || textOf(key) !== undefined)
  if (!(TRANSLATORS.has(name) ? hasText : INSTANCE_TRANSLATORS.has(name))) return false
  const node = unwrap(callee)
  return node.type !== 'MemberExpression' || TRANSLATOR_OWNERS.has(spell(node.object))
}

/** Methods of dates, patterns and events, whatever library they come from. */
const READING_METHODS = words(`diff diffNow exec fromNow isAfter isBefore isSame isValid
  preventDefault stopPropagation test toDateString toExponential toHex toHexString toISO
  toPrecision toRelative`)

/** `date.isBefore(other)` or `date.format('L')` */
export function isReadingMethod(name: string, args: readonly Node[]): boolean {
  return (
    READING_METHODS.has(name) || (name === 'format' && args.every(({ type }) => type === 'Literal'))
  )
}

/** What a predicate says of its argument when it holds. */
export type TypeTest =
  'array' | 'object' | 'plain-object' | 'primitive' | 'nullish' | 'leaf' | 'proxy' | 'ref' | 'empty'

/** Whichever library or project defines `isArray`, it means the same. */
export const TYPE_TESTS = new Map<Name, TypeTest>([
  ['isArray', 'array'],
  ['isObject', 'object'],
  ['isObjectLike', 'object'],
  ['isPlainObject', 'plain-object'],
  ['isPrimitive', 'primitive'],
  ['isNil', 'nullish'],
  ['isNullish', 'nullish'],
  ['isDate', 'leaf'],
  ['isRegExp', 'leaf'],
  ['isProxy', 'proxy'],
  ['isReactive', 'proxy'],
  ['isRef', 'ref'],
  ['isEmpty', 'empty'],
])

/** `console.table` or `logger.debug`. */
export const isLogging = (callee: Node): boolean =>
  /^console\.\w+$|\blog(?:ger)?\.(?:debug|error|info|log|trace|warn)$/.test(spell(callee) ?? '')
