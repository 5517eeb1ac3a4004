// The stores that a file defines, which have to exist before any of their code is looked at.
import type { Context, StoreOptions } from '../domain/runtime.ts'
import { type State, type Value, isState } from '../domain/values.ts'
import { readVariable } from '../interpreter/variables.ts'
import { getterContext } from '../libraries/store-roots.ts'
import type { FunctionNode } from '../syntax/nodes.ts'
import { nameOf } from '../syntax/parents.ts'
import type { SourceFile } from './file.ts'

export function defineStores(file: SourceFile): void {
  const { machine } = file
  for (const call of file.candidates.calls('store')) {
    // Through its variable, so that code which uses the store gets this very one.
    const name = call.parent.type === 'VariableDeclarator' ? nameOf(call) : undefined
    if (name === undefined) file.valueOf(call)
    else machine.silently(() => readVariable(machine, name, file.siteOf(call).scope))
  }
  for (const { options, root } of file.stores) {
    if (options) noteMembers(file, root, options)
    // This gives the setup its scope, in which refs are the store's.
    else machine.silently(() => root.shape)
  }
}

/** Notes what the actions and getters of a store are called with. */
export function noteMembers(file: SourceFile, root: State, options: StoreOptions): void {
  const { machine } = file
  const note = (members: Value, context: Context): void => {
    for (const { node } of file.functionsIn(members).values()) machine.contexts.set(node, context)
  }
  note(options.actions(), { self: [root] })
  note(options.getters(), getterContext(root))
}

/** The root of the store whose setup, action or getter a function is. */
export function storeOf(file: SourceFile, node: FunctionNode): State | undefined {
  return file.machine.lazyScopes.get(node)?.store ?? file.contextOf(node)?.self?.find(isState)
}
