// The entries that `computed` and its kin make: getters in a store's setup, rendering elsewhere.
import type { TSESTree } from '@typescript-eslint/utils'
import { type Arguments, type Derivation, argumentAt, callOf } from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import {
  type Closure,
  OUTSIDE,
  type State,
  UNDEFINED,
  type Value,
  isClosure,
  isFresh,
} from '../domain/values.ts'
import { evaluateList } from '../interpreter/literals.ts'
import { instantiate, scopeAt } from '../interpreter/setup/lazy.ts'
import { closureOf } from '../interpreter/variables.ts'
import { DERIVERS } from '../libraries/packages.ts'
import { isInert, summarize } from '../screen/summary.ts'
import { isWatch } from '../syntax/guesses.ts'
import { type Node, isFunction, lastName, unwrap } from '../syntax/nodes.ts'
import { enclosingFunction, nameOf, propertyOf } from '../syntax/parents.ts'
import { childrenOf } from '../syntax/walk.ts'
import { type Entry, callEntry, useGetterResult } from './entry.ts'
import type { SourceFile } from './file.ts'

const MAX_CALLERS = 4

export function computedEntries(file: SourceFile): Entry[] {
  return file.candidates.calls('computed').flatMap((call) => {
    const derivation = DERIVERS.get(lastName(call.callee))?.derives ?? { at: 0 }
    const given = call.arguments.at(derivation.at)
    // `watch([a, () => b], …)`
    const definitions = given?.type === 'ArrayExpression' ? given.elements : [given]
    const entries = definitions.flatMap((definition) => {
      if (
        !definition ||
        (derivation.takesValues && !isFunction(definition)) ||
        isPlainlyHarmless(file, definition)
      )
        return []
      return scopesOf(file, call).flatMap(
        (scope) => entryOf(file, call, derivation, definition, scope) ?? [],
      )
    })
    return entries.length > 0 && file.rowOf(call.callee)?.derives ? entries : []
  })
}

/** Whether a computed's definition needs no second look: it writes nothing and calls nothing. */
export function isPlainlyHarmless(file: SourceFile, definition: Node): boolean {
  const node = unwrap(definition)
  const getter = node.type === 'ObjectExpression' ? propertyOf(node, 'get') : node
  // Options without a `get`, and without a spread that could bring one.
  if (!getter) return childrenOf(node).every(({ type }) => type === 'Property')
  return (
    getter.type === 'Literal' || (isFunction(getter) && isInert(summarize(getter, file.isAccessor)))
  )
}

/** The function of a computed, which is its definition or the `get` of that. */
export function getterIn({ machine }: SourceFile, definition: Value): Closure | undefined {
  return (
    definition.find(isClosure) ??
    machine.heap.declared(definition.filter(isFresh), 'get')?.find(isClosure)
  )
}

function entryOf(
  file: SourceFile,
  call: TSESTree.CallExpression,
  derivation: Derivation,
  definition: Node,
  scope: Scope,
): Entry | undefined {
  const { machine, source } = file
  const getter = isFunction(definition)
    ? closureOf(definition, scope)
    : getterIn(
        file,
        machine.silently(() => machine.evaluate(definition, scope)),
      )
  if (!getter || !file.screen.functionMayAct(getter)) return undefined
  const node = getter.scope.source === source ? getter.node : definition
  const store = storeAround(scope)
  const given = (): Arguments => {
    const args = evaluateList(machine, call.arguments.slice(0, derivation.at), scope)
    return {
      values: [
        derivation.with?.(callOf(machine, { node: call, scope }, UNDEFINED, args)) ?? OUTSIDE,
      ],
      rest: OUTSIDE,
    }
  }
  const run = (): void => {
    const args = derivation.with && given()
    const result = callEntry(file, getter, { args }, { node, scope })
    // `useArrayFilter` hands its elements on.
    if (args) machine.observe(argumentAt(args, 0), 'deep')
    if (store) useGetterResult(file, result, getter)
    else machine.observe(result, 'deep')
  }
  const kind = store ? 'getter' : isWatch(call) ? 'watch' : 'computed'
  return { kind, name: nameOf(call), node, run, store, isAsync: derivation.isAsync }
}

export function storeAround(scope: Scope | undefined): State | undefined {
  return scope && (scope.store ?? storeAround(scope.parent))
}

/** Where a computed stands: in a function of this file, once for each of its callers here. */
function scopesOf(file: SourceFile, call: TSESTree.CallExpression): Scope[] {
  const { machine } = file
  const { scope } = file.siteOf(call)
  const maker = enclosingFunction(call)
  const name = maker && nameOf(maker)
  if (!maker || name === undefined || scope.store) return [scope]

  const callers = file.candidates.callsNamed(name).slice(0, MAX_CALLERS)
  const scopes = callers.flatMap((caller) => {
    const callee = file
      .valueOf(caller.callee)
      .filter(isClosure)
      .find(({ node }) => node === maker)
    if (!callee) return []
    const site = file.siteOf(caller)
    const found: Scope[] = []
    machine.perform({ mode: 'setup' }, () => {
      const args = evaluateList(machine, caller.arguments, site.scope)
      found.push(scopeAt(machine, call, instantiate(machine, callee, args, site.scope.store)))
    })
    return found
  })
  const inStores = scopes.filter(storeAround)
  return inStores.length > 0 ? inStores : [scope, ...scopes]
}
