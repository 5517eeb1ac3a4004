// Decides whether an entry is worth a run, by following its calls but none of its data.
import { type Context, type Site, UNKNOWN_ARGUMENTS, mayAct } from '../domain/runtime.ts'
import { type Scope, findScope } from '../domain/scope.ts'
import { type Atom, type Closure, type Native, UNDEFINED, type Value } from '../domain/values.ts'
import { isClass, modelOf } from '../interpreter/classes.ts'
import type { Machine } from '../interpreter/machine.ts'
import { evaluateKey } from '../interpreter/patterns.ts'
import { instantiate } from '../interpreter/setup/lazy.ts'
import { remember } from '../syntax/collections.ts'
import { isConstantName, mayGiveService } from '../syntax/guesses.ts'
import { type Node, isFunction, lastName, rootOf, unwrap } from '../syntax/nodes.ts'
import { resultsOf } from '../syntax/walk.ts'
import { isImported } from './function-facts.ts'
import type { IsAccessor } from './harmless.ts'
import { type OuterCall, type Summary, summarize } from './summary.ts'

/** A call, and what it may mean there. */
interface Callee {
  readonly call: OuterCall
  readonly atom: Atom
  readonly self: Value
}

export class Screen {
  readonly #machine: Machine
  readonly #isAccessor: IsAccessor
  readonly #recordsEffects: boolean
  readonly #isHarmless = new Map<Atom, boolean>()

  constructor(machine: Machine, isAccessor: IsAccessor, recordsEffects: boolean) {
    this.#recordsEffects = recordsEffects
    this.#machine = machine
    this.#isAccessor = isAccessor
  }

  functionMayAct(closure: Closure, { args, self }: Context = {}): boolean {
    const summary = summarize(closure.node, this.#isAccessor)
    return this.mayAct(summary, () => this.#scopeOf(closure, self, args))
  }

  /** Whether code may have an effect, by itself or through what it calls. */
  mayAct({ calls, isSuspect }: Summary, scope: () => Scope): boolean {
    if (isSuspect || calls.length === 0) return isSuspect
    const outermost = scope()
    if (calls.every((call) => isBuiltin(call, outermost))) return false
    const verdict = { isHarmless: false }
    const { isCut } = this.#machine.perform({ mode: 'sync' }, () => {
      verdict.isHarmless = this.#areHarmless(this.#calleesOf(calls, outermost), true)
    })
    return isCut || !verdict.isHarmless
  }

  /** With `asksFacts`, they may clear an imported function whose syntax, or that of its callees, cannot. */
  #areHarmless(pending: Callee[], asksFacts: boolean): boolean {
    const reached = new Set<Atom>()
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { atom, call, self } = next
      if (!this.#machine.canAfford() || (call.kind === 'source' && !this.#isUnseen(atom)))
        return false
      if (call.kind === 'effect') return false
      if (reached.has(atom) || this.#isHarmless.get(atom)) continue
      const code = atom.kind === 'closure' ? atom : modelOf(atom)
      if (asksFacts && code && isImported(code.scope, this.#machine.source)) {
        const callee = next
        const decide = (): boolean => this.#areHarmless([callee], false) || this.#isCleared(code)
        if (!remember(this.#isHarmless, atom, decide)) return false
      } else if (atom.kind === 'closure') {
        const { calls, isSuspect, mayChangeArguments } = summarize(atom.node, this.#isAccessor)
        // What a getter does to the state that it finds by itself is reported in that getter.
        const isGetter = atom.role === 'getter-result' && resultsOf(atom.node.body).length > 0
        if (isGetter ? mayChangeArguments : isSuspect) return false
        reached.add(atom)
        pending.push(...this.#calleesOf(calls, this.#scopeOf(atom, self)))
      } else if (atom.kind === 'native' && mayRunCode(atom, call, this.#recordsEffects))
        return false
    }
    for (const atom of reached) this.#isHarmless.set(atom, true)
    return true
  }

  #calleesOf(calls: readonly OuterCall[], scope: Scope): Callee[] {
    return calls.flatMap((call) => {
      if (isBuiltin(call, scope) || (call.kind === 'effect' && !this.#recordsEffects)) return []
      const [callee, self] = this.#resolve(call.callee, scope)
      return callee.map((atom) => ({ call, atom, self }))
    })
  }

  #isUnseen(atom: Atom): boolean {
    const isOpaque = atom.kind === 'native' && atom.signature?.isOpaque === true
    return atom.kind === 'unknown' || (isOpaque && !this.#recordsEffects)
  }

  #isCleared(code: Site): boolean {
    const facts = this.#machine.outside.factsOf(code)
    const isIdle = facts?.effects.every(({ kind }) => kind === 'external' && !this.#recordsEffects)
    return isIdle === true && !facts?.reads.some(this.#isAccessor)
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

function mayRunCode(callee: Native, { args }: OuterCall, recordsEffects: boolean): boolean {
  const calls = callee.signature?.calls
  const callback = calls && args.at(calls.at)
  // The body of an inline callback is part of the summary.
  const isCallbackHidden = callback !== undefined && !isInline(callback)
  return (
    isCallbackHidden ||
    isClass(callee) ||
    callee.wraps !== undefined ||
    mayAct(callee.signature, recordsEffects)
  )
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
