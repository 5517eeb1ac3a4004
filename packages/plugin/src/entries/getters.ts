// The entries of options stores, and of any other object of getters.
import type { TSESTree } from '@typescript-eslint/utils'
import type { StoreOptions } from '../domain/runtime.ts'
import {
  type Closure,
  NOTHING,
  type State,
  type Value,
  isClosure,
  isFresh,
} from '../domain/values.ts'
import { partsOf } from '../libraries/pinia.ts'
import { callGetter, getterContext, optionsStore } from '../libraries/store-roots.ts'
import { VuexStore } from '../libraries/vuex-store.ts'
import { declarationsOf } from '../syntax/declarations.ts'
import { exportsOf } from '../syntax/exports.ts'
import { isGettersFile } from '../syntax/guesses.ts'
import { type Node, isFunction, parametersOf, unwrap } from '../syntax/nodes.ts'
import { placeInObject, propertiesOf } from '../syntax/parents.ts'
import { resultsOf } from '../syntax/walk.ts'
import { type Entry, useGetterResult } from './entry.ts'
import type { SourceFile } from './file.ts'
import { noteMembers } from './stores.ts'

export function getterEntries(file: SourceFile): Entry[] {
  const { candidates, source, stores } = file
  if (candidates.getterObjects.length + stores.length === 0 && !isGettersFile(source)) return []
  const { machine } = file
  const entries: Entry[] = []
  const covered = new Set<Node>()
  const add = (root: State, getters: Value): void => {
    const functions = file.functionsIn(getters)
    const literal = getters
      .filter(isFresh)
      .map(({ origin }) => origin)
      .find(isOwnLiteral)
    const mentions = literal && propertiesOf(literal)
    for (const [name, getter] of functions) {
      const mention = mentions?.get(name)
      const isWrapped = mention?.type === 'CallExpression' && mention.arguments.some(isFunction)
      const node = getter.scope.source === source && !isWrapped ? getter.node : mention
      if (!node || covered.has(node)) continue
      covered.add(node)
      if (
        !file.screen.functionMayAct({ ...getter, self: [root] }, getterContext(root)) &&
        !returnsReference(getter)
      )
        continue
      const run = (): void =>
        useGetterResult(file, callGetter(machine, getter, root, file.siteOf(node)), getter)
      entries.push({ kind: 'getter', name, node, run })
    }
  }
  const addLoose = (node: Node, options: StoreOptions): void => {
    const site = file.siteOf(node)
    const root = optionsStore(
      machine,
      { kind: 'vuex', source },
      { ...options, rootGetter: (name) => VuexStore.of(machine, site).getter(name) },
      site,
    )
    noteMembers(file, root, options)
    add(root, options.getters())
  }

  for (const { options, root } of stores) if (options) add(root, options.getters())

  for (const object of candidates.getterObjects) {
    if (
      object.properties.every(
        (property) => property.type === 'Property' && covered.has(unwrap(property.value)),
      )
    )
      continue
    const place = placeInObject(object)
    const getters = file.valueOf(object)
    addLoose(object, {
      ...partsOf(machine, place?.key === 'getters' ? file.valueOf(place.object) : NOTHING),
      getters: () => getters,
    })
  }
  if (isGettersFile(source)) {
    const getters = exportedGetters(file)
    addLoose(source.program, { ...partsOf(machine, NOTHING), getters: () => getters })
  }
  return entries
}

/** Only the nodes of the linted file have a parent. */
function isOwnLiteral(origin: object): origin is TSESTree.ObjectExpression {
  return 'parent' in origin && 'type' in origin && origin.type === 'ObjectExpression'
}

/** `() => finder` hands on a function, which the screen does not see called. */
function returnsReference({ node }: Closure): boolean {
  return resultsOf(node.body).some(
    (result) => result.type === 'Identifier' && !declarationsOf(node).has(result.name),
  )
}

/** The default export of a file named `getters`, and its named exports from `state` to a value. */
function exportedGetters(file: SourceFile): Value {
  const { machine, source } = file
  const object = machine.heap.allocate('object', source.program)
  for (const [name, exported] of exportsOf(source.program).named) {
    if (exported.kind === 'import') continue
    const value = machine.silently(() =>
      exported.kind === 'variable' ? file.variable(exported.name) : file.valueOf(exported.node),
    )
    const [first] = value
      .filter(isClosure)
      .flatMap(({ node }) => (resultsOf(node.body).length > 0 ? parametersOf(node) : []))
    if (name === 'default')
      machine.heap.assign(
        object,
        value.filter(({ kind }) => kind === 'fresh'),
      )
    else if (first?.type === 'Identifier' && first.name === 'state')
      machine.heap.define(object, name, value)
  }
  return [object]
}
