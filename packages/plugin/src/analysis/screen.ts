// Decides whether an entry is worth a run, by following its calls but none of its data.
import { UNKNOWN_ARGUMENTS } from '../domain/runtime.ts'
import { type Scope, findScope } from '../domain/scope.ts'
import { type Atom, type Closure, UNDEFINED, type Value } from '../domain/values.ts'
import { instantiate } from '../interpreter/lazy.ts'
import type { Machine } from '../interpreter/machine.ts'
import { isClass } from '../interpreter/classes.ts'
import { evaluateKey } from '../interpreter/patterns.ts'
import { type Node, isFunction, lastName, unwrap } from '../syntax/nodes.ts'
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
  mayAct(summary: Summary, scope: () => Scope): boolean {
    if (summary.isSuspect || summary.calls.length === 0) return summary.isSuspect
    const reached = new Set<Closure>()
    const pending = [{ calls: summary.calls, scope: scope() }]

    const isSuspect = (atom: Atom, self: Value, { args }: OuterCall): boolean => {
      if (atom.kind === 'host') {
        const { calls, clones, mutates } = atom.signature ?? {}
        const callback = calls && args[calls.at]
        const isHidden =
          callback !== undefined && !isFunction(callback) && callback.type !== 'Literal'
        return isHidden || isClass(atom) || (mutates ?? clones ?? atom.wraps) !== undefined
      }
      if (atom.kind !== 'closure' || reached.has(atom) || this.#harmless.has(atom)) return false
      reached.add(atom)
      const { calls, isSuspect } = summarize(atom.node)
      if (calls.length > 0) pending.push({ calls, scope: this.#scopeOf(atom, self) })
      return isSuspect
    }

    let isFound = false
    const { isCut } = this.#machine.perform({ mode: 'sync' }, () => {
      for (let next = pending.pop(); next && !isFound; next = pending.pop()) {
        const { calls, scope } = next
        isFound = calls.some((call) => {
          if (call.isLikelyBuiltin && !isStoreVariable(call.callee, scope)) return false
          const [callee, self] = this.#resolve(call.callee, scope)
          return callee.some((atom) => isSuspect(atom, self, call)) || !this.#machine.canAfford()
        })
      }
    })
    if (isCut || isFound) return true
    for (const closure of reached) this.#harmless.add(closure)
    return false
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
    const hasOwnThis = closure.node.type !== 'ArrowFunctionExpression'
    return instantiate(
      this.#machine,
      { ...closure, self: closure.self ?? (hasOwnThis ? self : undefined) },
      UNKNOWN_ARGUMENTS,
    )
  }
}

/** Whether the receiver is declared as `const cart = useCart()`, whose `find` may be an action. */
function isStoreVariable(callee: Node, scope: Scope): boolean {
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier') return false
  const { name } = callee.object
  const home = findScope(name, scope)
  const declaration = (home?.subject ? home.parent : home)?.declarations.get(name)
  if (declaration?.kind !== 'variable' || declaration.node.id.type !== 'Identifier') return false
  const value = declaration.node.init && unwrap(declaration.node.init)
  return value?.type === 'CallExpression' && /^use[A-Z]|store$/i.test(lastName(value.callee) ?? '')
}
