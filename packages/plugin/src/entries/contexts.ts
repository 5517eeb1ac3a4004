// What Vue and Pinia call the functions of a file with. A value is worked out when it is first read.
import type { TSESTree } from '@typescript-eslint/utils'
import { NO_ARGUMENTS } from '../domain/runtime.ts'
import { adopt, rootFor } from '../domain/state.ts'
import {
  NOTHING,
  OUTSIDE,
  type State,
  UNDEFINED,
  type Value,
  isState,
  native,
  stringOf,
} from '../domain/values.ts'
import { isClassComponent } from '../libraries/class-component.ts'
import { unwrapped } from '../libraries/refs.ts'
import { EMIT } from '../libraries/effects.ts'
import { routerAt } from '../libraries/router.ts'
import { VuexStore } from '../libraries/vuex-store.ts'
import { vuex } from '../libraries/vuex.ts'
import { once, words } from '../syntax/collections.ts'
import { boundNames } from '../syntax/declarations.ts'
import { isMapping, isRouterIn, isWatch } from '../syntax/guesses.ts'
import {
  type FunctionNode,
  type Node,
  isFunction,
  lastName,
  parametersOf,
  unwrap,
} from '../syntax/nodes.ts'
import { enclosingFunction, propertiesOf, propertyOf } from '../syntax/parents.ts'
import type { SourceFile } from './file.ts'

const GIVEN_THE_INSTANCE = words('computed data render')

/** Tells the machine, before anything runs. */
export function noteContexts(file: SourceFile): void {
  const { candidates } = file
  for (const options of candidates.components) noteComponent(file, options)
  for (const body of candidates.classes) noteClass(file, body)
  for (const call of candidates.allCalls) noteCallbacks(file, call)
  for (const call of candidates.calls('component'))
    note(file, call.arguments[0], undefined, () => [anyProps(file), contextIn(file)])
  for (const call of candidates.calls('computed')) noteComposable(file, enclosingFunction(call))
}

function note(
  file: SourceFile,
  node: Node | undefined,
  self?: () => Value,
  args?: () => Value[],
): void {
  if (!node || !isFunction(node) || file.machine.contexts.has(node)) return
  const values = args && once(args)
  file.machine.contexts.set(node, {
    get self() {
      return node.type === 'ArrowFunctionExpression' ? undefined : self?.()
    },
    get args() {
      return values && { values: values(), rest: OUTSIDE }
    },
  })
}

const membersOf = (node: Node | undefined): Map<string | undefined, Node> =>
  node?.type === 'ObjectExpression' ? propertiesOf(node) : new Map<string, Node>()

function noteComponent(file: SourceFile, options: TSESTree.ObjectExpression): void {
  const { machine } = file
  const self = (): Value => [file.instanceOf(options)]
  const given = (): Value[] => [self()]
  for (const [option, value] of propertiesOf(options)) {
    if (option === 'setup')
      note(file, value, undefined, () => [machine.heap.read(self(), '$props'), contextIn(file)])
    if (option === 'render' && propertyOf(options, 'functional'))
      note(file, value, undefined, () => [OUTSIDE, contextIn(file)])
    note(file, value, self, GIVEN_THE_INSTANCE.has(option) ? given : undefined)
    if (option !== 'methods' && option !== 'computed' && option !== 'watch') continue
    for (const [name = '', member] of membersOf(value)) {
      const watched = (): Value[] => [
        machine.silently(() =>
          name.split('.').reduce((outer, key) => machine.heap.read(outer, key), self()),
        ),
      ]
      const args = { methods: undefined, computed: given, watch: watched }[option]
      note(file, member, self, args)
      // `{ get, set }` and `{ handler }`
      for (const [part, node] of membersOf(member))
        note(file, node, self, part === 'set' ? undefined : args)
    }
    const spread =
      value.type === 'ObjectExpression'
        ? value.properties.map((part) => (part.type === 'SpreadElement' ? part.argument : part))
        : [value]
    for (const call of spread)
      if (call.type === 'CallExpression' && isMapping(call)) noteMapping(file, call, self)
  }
}

/** A method's or a field's `this` has the fields that the class initialises: `shop = useShop()`. */
function noteClass(file: SourceFile, body: TSESTree.ClassBody): void {
  const { machine } = file
  const self = once(() =>
    machine.silently(() =>
      isClassComponent(body.parent, file.source)
        ? [file.instanceOf(body.parent)]
        : machine.anyInstance(file.valueOf(body.parent)),
    ),
  )
  machine.contexts.set(body, {
    get self() {
      return self()
    },
  })
  for (const member of body.body)
    if (member.type === 'MethodDefinition')
      note(file, member.value, member.static ? undefined : self)
}

export const anyProps = ({ source }: SourceFile): Value => [rootFor('prop', source)]

/** What `setup` or a functional component is given second. Only Vue 2 has `props` there. */
export const contextIn = (file: SourceFile): Value => [
  native({
    get: (name) =>
      name === 'attrs' || name === 'props' ? anyProps(file) : name === 'emit' ? EMIT : undefined,
  }),
]

/** To its computeds, the parameters of a composable are data that its caller holds too. */
function noteComposable(file: SourceFile, node: FunctionNode | undefined): void {
  if (!node || node.params.length === 0) return
  const root = (): State => rootFor('argument', file.source)
  const serviceNamed = (name = ''): Value | undefined =>
    isRouterIn(node.body, name) ? routerAt(file.source) : name === 'emit' ? EMIT : undefined
  const valueOf = (parameter: Node): Value => {
    const names = boundNames(parameter)
    const data = adopt(root(), names.join(), NOTHING)
    if (!names.some(serviceNamed)) return data
    const get = (name: string): Value => serviceNamed(name) ?? file.machine.heap.read(data, name)
    return (
      serviceNamed(
        lastName(parameter.type === 'AssignmentPattern' ? parameter.left : parameter),
      ) ?? [native({ get })]
    )
  }
  note(file, node, undefined, () => parametersOf(node).map(valueOf))
}

/** The functions that are given to `watch`, `$patch` and `$subscribe`. */
function noteCallbacks(file: SourceFile, call: TSESTree.CallExpression): void {
  const [first, second] = call.arguments
  if (!first || (!isFunction(unwrap(second ?? first)) && !isFunction(first))) return
  if (isWatch(call))
    return note(file, second && unwrap(second), undefined, () => [watchedValue(file, first)])
  const callee = unwrap(call.callee)
  if (callee.type !== 'MemberExpression') return
  const state = (): Value =>
    file.machine.silently(() =>
      file.machine.heap.read(file.valueOf(callee.object).filter(isState), '$state'),
    )
  if (lastName(callee) === '$patch') note(file, first, undefined, () => [state()])
  if (lastName(callee) === '$subscribe') note(file, first, undefined, () => [OUTSIDE, state()])
}

/** `mapState(useShop, { sorted: (shop) => … })`, and Vuex's `mapState('shop', { … })`. */
function noteMapping(
  file: SourceFile,
  { arguments: args, callee }: TSESTree.CallExpression,
  self: () => Value,
): void {
  const { machine } = file
  const [use] = args
  if (!use) return
  const given = (): Value[] => {
    const [subject, site] = [file.valueOf(use), file.siteOf(use)]
    if (file.rowOf(callee) !== vuex.mapState)
      return [machine.silently(() => machine.call(subject, UNDEFINED, NO_ARGUMENTS, site))]
    const [store, namespace] = [VuexStore.of(machine, site), stringOf(subject) ?? '']
    return [store.state(namespace), store.getters(namespace)]
  }
  for (const node of membersOf(args.at(-1)).values()) note(file, node, self, given)
}

function watchedValue(file: SourceFile, source: Node): Value {
  const { machine } = file
  const node = unwrap(source)
  return machine.silently(() => {
    if (node.type !== 'ArrayExpression')
      return unwrapped(machine, file.valueOf(node), file.siteOf(node))
    const elements = node.elements.map((element) =>
      element ? watchedValue(file, element) : UNDEFINED,
    )
    return [machine.heap.tuple(node, elements)]
  })
}
