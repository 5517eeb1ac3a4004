// The calls from which a clone may follow. Running every function of every file would cost too much.
import type { TSESTree } from '@typescript-eslint/utils'
import { CLONERS } from '../libraries/packages.ts'
import { type Declaration, declarationsOf } from '../syntax/declarations.ts'
import { mayBeCloneHelper, mayBeMinified, mayBeStore } from '../syntax/guesses.ts'
import { type Node, calledBy, lastName, rootOf, unwrap } from '../syntax/nodes.ts'
import { enclosingFunction, isReference, nameOf, parentOf } from '../syntax/parents.ts'
import { someNode } from '../syntax/walk.ts'
import type { Entry } from './entry.ts'
import type { SourceFile } from './file.ts'

type Call = TSESTree.CallExpression

const MAX_CALLER_DEPTH = 2

/** Those of the script, and the handlers of the template that hold one. */
export function cloneSites(file: SourceFile): { calls: Call[]; handlers: Entry | undefined } {
  const { candidates } = file
  const cloning = new Set<string | undefined>()
  const isSite = (call: Call): boolean => {
    const reference = calledBy(call)
    const name = lastName(reference)
    if (call.arguments.length === 0) return false
    if (CLONERS.has(name)) return hasPayload(call) && parentOf(call)?.type !== 'AwaitExpression'
    if (cloning.has(name)) return true
    return (
      (mayBeCloneHelper(name) || handsOnState(call, file)) &&
      file.screen.mayClone(file.valueAt(reference))
    )
  }

  const calls = new Set(
    candidates
      .calls('clone')
      .concat(candidates.allCalls.filter((call) => handsOnState(call, file)))
      .filter(isSite),
  )
  // A function of this file that clones may get its state from a caller.
  for (let depth = 0; depth < MAX_CALLER_DEPTH; depth++) {
    for (const name of [...calls].map((call) => nameOf(enclosingFunction(call) ?? call))) {
      if (name === undefined || mayBeMinified(name) || cloning.has(name)) continue
      cloning.add(name)
      for (const caller of candidates.callsNamed(name).filter(isSite)) calls.add(caller)
    }
  }
  return { calls: [...calls], handlers: file.template?.handlerEntry(isSite) }
}

/** Not `postMessage('ready')`, or `pushState({}, '', url)`. Nor is any of the platform's awaited. */
function hasPayload({ arguments: [payload] }: Call): boolean {
  return (
    payload !== undefined &&
    someNode(payload, (node) => node.type === 'ThisExpression' || isReference(node))
  )
}

/** `detach(cart.items)` or `cart.edit(cart.items[0])`, where the callee comes from another file. */
function handsOnState({ arguments: args, callee }: Call, file: SourceFile): boolean {
  const { candidates, source } = file
  const declarationOf = (node: Node): Declaration | undefined =>
    declarationsOf(source.program).get(lastName(rootOf(node)) ?? '')
  const makerOf = (node: Node): Node | undefined => {
    const declaration = declarationOf(node)
    const init = declaration?.kind === 'variable' ? declaration.node.init : undefined
    return init?.type === 'CallExpression' ? init.callee : undefined
  }
  const isOfStore = (node: Node): boolean =>
    rootOf(node).type === 'ThisExpression'
      ? candidates.calls('store').length > 0
      : mayBeStore(lastName(makerOf(node) ?? node)?.replace('ToRefs', ''))
  if (!args.some((node) => unwrap(node).type === 'MemberExpression' && isOfStore(node)))
    return false

  const origin = declarationOf(makerOf(callee) ?? callee)
  // A file that names no cloner need not be parsed.
  const text = origin?.kind === 'import' ? file.project.textOf(origin.from, source) : undefined
  return [...CLONERS.keys()].some((name) => name && text?.includes(name))
}
