// Decides whether an entry is worth a run, by following its calls but none of its data.
import { type Context, UNKNOWN_ARGUMENTS } from '../domain/runtime.ts'
import { type Scope, findScope } from '../domain/scope.ts'
import { type Closure, type Native, UNDEFINED, type Value } from '../domain/values.ts'
import { isClass } from '../interpreter/classes.ts'
import type { Machine } from '../interpreter/machine.ts'
import { evaluateKey } from '../interpreter/patterns.ts'
import { instantiate, moduleScope } from '../interpreter/setup/lazy.ts'
import { CLONERS } from '../libraries/packages.ts'
import { isConstantName, mayBeCloneHelper, mayGiveService } from '../syntax/guesses.ts'
import {
  type Node,
  calledBy,
  isFunction,
  lastName,
  rootOf,
  spell,
  unwrap,
} from '../syntax/nodes.ts'
import { type OuterCall, type Summary, summarize } from './summary.ts'
import { Survey } from './survey.ts'

const MAX_CLONE_DEPTH = 2

export class Screen {
  readonly #machine: Machine
  readonly #harmless = new Set<Closure>()

  constructor(machine: Machine) {
    this.#machine = machine
  }

  functionMayAct(closure: Closure, { args, self }: Context = {}): boolean {
    return this.mayAct(summarize(closure.node), () => this.#scopeOf(closure, self, args))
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

  /** Whether a function clones, by itself, through its file's functions or through clone helpers. */
  mayClone(callee: Value, depth = 0): boolean {
    return callee.some((atom) => {
      if (atom.kind !== 'closure')
        return atom.kind === 'native' && atom.signature?.clones !== undefined
      const references = new Survey(atom.node).calls.map(({ args, callee }) =>
        calledBy({ arguments: args, callee }),
      )
      if (references.some((node) => CLONERS.has(lastName(node)))) return true
      const { declarations } = moduleScope(this.#machine, atom.scope.source)
      const isFollowed = (node: Node): boolean =>
        mayBeCloneHelper(lastName(node)) ||
        (declarations.get(spell(node) ?? '')?.kind ?? 'import') !== 'import'
      const valueOf = (node: Node): Value =>
        this.#machine.silently(() => this.#machine.evaluate(node, this.#scopeOf(atom)))
      return (
        depth < MAX_CLONE_DEPTH &&
        references.some((node) => isFollowed(node) && this.mayClone(valueOf(node), depth + 1))
      )
    })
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
        if (atom.kind === 'native' && mayAct(atom, call)) return false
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
    machine.journal.recover()
    if (node.type !== 'MemberExpression') return [machine.evaluate(node, scope), UNDEFINED]
    const self = machine.evaluate(node.object, scope)
    const key = evaluateKey(machine, node.property, node.computed, scope)
    return [machine.read(self, key, { node, scope }), self]
  }

  #scopeOf(closure: Closure, self?: Value, args = UNKNOWN_ARGUMENTS): Scope {
    const isBound = closure.self !== undefined || closure.node.type === 'ArrowFunctionExpression'
    return instantiate(this.#machine, isBound ? closure : { ...closure, self }, args)
  }
}

function mayAct(callee: Native, { args }: OuterCall): boolean {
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
  if (declaration?.kind === 'import') return !isConstantName(lastName(root))
  const isDirect = callee.type === 'MemberExpression' && unwrap(callee.object) === root
  if (declaration?.kind === 'parameter') return isDirect && home?.args !== UNKNOWN_ARGUMENTS
  if (
    declaration?.kind !== 'variable' ||
    declaration.node.id.type !== 'Identifier' ||
    !declaration.node.init
  )
    return false
  const value = unwrap(declaration.node.init)
  if (value.type === 'ObjectExpression' || value.type === 'NewExpression') return true
  return isDirect && value.type === 'CallExpression' && mayGiveService(lastName(value.callee))
}
