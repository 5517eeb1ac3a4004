// Decides whether an entry is worth a run, by following its calls but none of its data.
import { UNKNOWN_ARGUMENTS } from '../domain/runtime.ts'
import { type Scope, findScope } from '../domain/scope.ts'
import { type Closure, type Host, UNDEFINED, type Value } from '../domain/values.ts'
import { isClass } from '../interpreter/classes.ts'
import type { Machine } from '../interpreter/machine.ts'
import { evaluateKey } from '../interpreter/patterns.ts'
import { instantiate } from '../interpreter/setup/lazy.ts'
import { type Node, isFunction, lastName, rootOf, unwrap } from '../syntax/nodes.ts'
import { type OuterCall, type Summary, summarize } from './summary.ts'

export class Screen {
  readonly #machine: Machine
  readonly #harmless = new Set<Closure>()

  constructor(machine: Machine) {
    this.#machine = machine
  }

  functionMayAct(closure: Closure, self: Value | undefined): boolean {
    return this.mayAct(summarize(closure.node), () => this.#scopeOf(closure, self))
  }

  /** Whether code may write to state or clone it, by itself or through what it calls. */
  mayAct({ calls, isSuspect }: Summary, scope: () => Scope): boolean {
    if (isSuspect || calls.length === 0) return isSuspect
    const outermost = scope()
    if (calls.every((call) => isBuiltin(call, outermost))) return false
    const reached = new Set<Closure>()
    const verdict = { isHarmless: false }
    const { isCut } = this.#machine.perform({ mode: 'sync' }, () => {
      verdict.isHarmless = this.#areHarmless(calls, outermost, reached)
    })
    if (isCut || !verdict.isHarmless) return true
    for (const closure of reached) this.#harmless.add(closure)
    return false
  }

  #areHarmless(first: readonly OuterCall[], outermost: Scope, reached: Set<Closure>): boolean {
    const pending = first.map((call) => ({ call, scope: outermost }))
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { call, scope } = next
      if (isBuiltin(call, scope)) continue
      const [callee, self] = this.#resolve(call.callee, scope)
      if (!this.#machine.canAfford()) return false
      for (const atom of callee) {
        if (call.kind === 'source' && atom.kind !== 'unknown') return false
        if (atom.kind === 'host' && mayAct(atom, call)) return false
        if (atom.kind !== 'closure' || reached.has(atom) || this.#harmless.has(atom)) continue
        reached.add(atom)
        const { calls, isSuspect, mayChangeArguments } = summarize(atom.node)
        // What a getter does to the state that it finds by itself is reported in that getter.
        if (atom.role === 'getter-result' ? mayChangeArguments : isSuspect) return false
        const inner = this.#scopeOf(atom, self)
        for (const call of calls) pending.push({ call, scope: inner })
      }
    }
    return true
  }

  #resolve(node: Node, scope: Scope): [callee: Value, self: Value] {
    const machine = this.#machine
    machine.journal.isReachable = true
    if (node.type !== 'MemberExpression') return [machine.evaluate(node, scope), UNDEFINED]
    const self = machine.evaluate(node.object, scope)
    return [
      machine.read(self, evaluateKey(machine, node.property, node.computed, scope), {
        node,
        scope,
      }),
      self,
    ]
  }

  #scopeOf(closure: Closure, self: Value | undefined): Scope {
    const isBound = closure.self !== undefined || closure.node.type === 'ArrowFunctionExpression'
    return instantiate(this.#machine, isBound ? closure : { ...closure, self }, UNKNOWN_ARGUMENTS)
  }
}

function mayAct(callee: Host, { args }: OuterCall): boolean {
  const { calls, clones, mutates } = callee.signature ?? {}
  const callback = calls && args.at(calls.at)
  // The body of an inline callback is part of the summary.
  const isCallbackHidden = callback !== undefined && !isInline(callback)
  return isCallbackHidden || isClass(callee) || (mutates ?? clones ?? callee.wraps) !== undefined
}

function isInline(node: Node | null): boolean {
  if (node?.type === 'ArrayExpression') return node.elements.every(isInline)
  return node === null || node.type === 'Literal' || isFunction(node)
}

function isBuiltin({ callee, kind }: OuterCall, scope: Scope): boolean {
  return kind === 'builtin' && !mayHaveOwnMethods(callee, scope)
}

/** Whether the receiver may be a store or a service, whose `find` is a function of its own. */
function mayHaveOwnMethods(callee: Node, scope: Scope): boolean {
  const root = rootOf(callee)
  const home = root.type === 'Identifier' ? findScope(root.name, scope) : undefined
  const declaration = (home?.subject ? home.parent : home)?.declarations.get(lastName(root) ?? '')
  if (declaration?.kind === 'import') return !/^[A-Z\d_]+$/.test(lastName(root) ?? '')
  if (
    declaration?.kind !== 'variable' ||
    declaration.node.id.type !== 'Identifier' ||
    !declaration.node.init
  )
    return false
  const value = unwrap(declaration.node.init)
  if (value.type === 'ObjectExpression' || value.type === 'NewExpression') return true
  const isDirect = callee.type === 'MemberExpression' && unwrap(callee.object) === root
  return (
    isDirect &&
    value.type === 'CallExpression' &&
    /^(use|create|make)[A-Z]|Store$/.test(lastName(value.callee) ?? '')
  )
}
