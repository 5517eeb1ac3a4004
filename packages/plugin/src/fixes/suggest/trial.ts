// The trial run of a suggestion: the entry as it would be with a copy in one place.
import { isResultUsed } from '../../builtins/chaining.ts'
import { signatureNamed } from '../../builtins/methods.ts'
import { first, self } from '../../builtins/selectors.ts'
import { isIndex } from '../../domain/keys.ts'
import type { Depth, Effect, Site } from '../../domain/runtime.ts'
import type { Scope } from '../../domain/scope.ts'
import { certainState, withoutVariant } from '../../domain/state.ts'
import {
  type Atom,
  type Fresh,
  NOTHING,
  OVERFLOW,
  type Value,
  isFresh,
  isState,
  join,
} from '../../domain/values.ts'
import type { Machine } from '../../interpreter/machine.ts'
import { assign } from '../../interpreter/patterns.ts'
import {
  type Node,
  contains,
  endOf,
  isFunction,
  isLoop,
  lastName,
  startOf,
  unwrap,
  writtenBy,
} from '../../syntax/nodes.ts'

import { callGiven, enclosingFunction, parentOf } from '../../syntax/parents.ts'
import { ancestorsOf } from '../../syntax/walk.ts'
import { type Trial, TwinTracer } from '../twins.ts'

import { Log } from './log.ts'
import { type Place, startsEmpty } from './places.ts'
import { type Use, isSameObject, useAt } from './uses.ts'

export class SuggestionTracer extends TwinTracer {
  /** What the place gives, and what is copied of it: the same, or its elements. */
  given = NOTHING
  copied = NOTHING
  /** What is done with the copy, in order, and with the copies of its elements. */
  readonly uses: Use[] = []
  readonly rowUses: Use[] = []
  readonly log = new Log()
  /** The members that are set on the copy. `undefined` is any. */
  readonly written = new Set<string | undefined>()
  /** How far the copy is looked into after its last change. */
  looked: Depth | undefined
  /** The copy cannot stand there, or would hide a change below it. */
  isUnfit = false
  readonly #place: Place
  readonly #trial: Trial
  readonly #mayBeStale: boolean
  /** The changes that would land on the copy, and those that would still reach state. */
  readonly #spared: Effect[] = []
  readonly #left: Effect[] = []
  /** The twins that were last seen beside their originals, so that a change may reach either. */
  readonly #doubled = new Set<Atom>()
  #copy = NOTHING

  constructor(machine: Machine, place: Place, mayBeStale: boolean) {
    super(machine)
    this.#mayBeStale = mayBeStale
    this.#place = place
    this.#trial = this.addTrial(place.node)
  }

  /** Where the original is read, and would lack the change. */
  get staleRead(): Site | undefined {
    return this.#trial.stoppedAt
  }

  /** Whether the changes that a node answers for all land on the copy. */
  mends(node: Node): boolean {
    const isMeant = ({ calls, site }: Effect): boolean =>
      site.node === node || calls.some((call) => call.site.node === node && !isOwnCallback(call))
    const isOwnCallback = ({ callee }: Effect['calls'][number]): boolean =>
      callee.scope.source === this.machine.source && contains(node, callee.node)
    return this.#spared.some(isMeant) && !this.#left.some(isMeant)
  }

  before(statement: Node, scope: Scope): void {
    const { machine } = this
    const place = this.#place
    if (!('before' in place) || place.before !== statement) return
    const node = unwrap(place.node)
    if (place.at === 'assignment' && node.type === 'MemberExpression') {
      const isOwn = (atom: Atom): boolean => isFresh(atom) && !machine.heap.isShared(atom)
      this.isUnfit ||= !machine.evaluate(node.object, scope).every(isOwn)
    }
    this.#copy = NOTHING
    this.#copy = this.#copyOf(machine.evaluate(node, scope))
    if (place.at === 'assignment' && !this.isUnfit) assign(machine, node, this.#copy, scope)
  }

  substitute(node: Node, found: Value, scope: Scope): Value {
    const place = this.#place
    this.at = { node, scope }
    const value = this.#valueAt(node, found)
    this.log.substitute(node, found, scope)
    if (this.copied.length === 0 || !holdsObject(value)) return value
    if (
      isMadeUnique(node) &&
      this.machine.heap.members(value).some((atom) => this.twinBehind(atom))
    )
      this.rowUses.push({ site: this.at, way: 'identity' })
    if (value.some((atom) => this.twinBehind(atom))) {
      const use = useAt(this.at)
      const uses = place.row ? this.rowUses : this.uses
      uses.push(use)
      if (use.name !== 'length' && isKept(node)) this.looked ??= 'shallow'
    } else if (place.row && value.some((atom) => this.#copy.includes(atom)))
      this.uses.push(useAt(this.at))
    this.observe(value, 'shallow')
    return value
  }

  record(effect: Effect): void {
    if (effect.kind !== 'array' && effect.kind !== 'write') return
    const { builtin, site, target } = effect
    const { heap } = this.machine
    const others = target.filter((atom) => !this.twinBehind(atom))
    const isShared = (atom: Atom): boolean => isFresh(atom) && !!atom.owned && heap.isShared(atom)
    const isReached =
      certainState(others) ??
      (others.some(isShared) || target.some((atom) => this.#doubled.has(atom)))
    const isEmptied = startsEmpty(this.#place, effect)
    if (!isEmptied && isReached) this.#left.push(effect)
    if (others.length === target.length) return
    this.#spared.push(effect)
    // `merge` and `set` write further down than we can tell.
    const mutates = builtin?.signature.mutates ?? self
    this.isUnfit ||= !isEmptied && mutates !== self && mutates !== first
    const name = lastName(writtenBy(site.node))
    this.written.add(builtin || isIndex(name ?? '') ? undefined : name)
    this.looked = undefined
  }

  protected override stop(trial: Trial): void {
    super.stop(trial)
    if (this.#mayBeStale) return
    this.isUnfit = true
    // The rest of the run no longer matters.
    this.machine.run.limit = 0
  }

  protected override sight(atom: Atom, depth: Depth, cover?: Fresh): void {
    const isTwin = this.twinBehind(atom) !== undefined
    if (!isTwin && !isSameObject([atom], this.copied)) {
      // A fix stops at what it cannot see, but a suggestion says what to check.
      if (depth !== 'shallow' && atom !== OVERFLOW) super.sight(atom, depth, cover)
      return
    }
    if (isTwin && depth === 'shallow') return
    const use = depth === 'shallow' && this.at ? useAt(this.at) : undefined
    const member = use?.way === 'member' ? use.name : undefined
    if (isTwin && this.at && isKept(this.at.node)) this.looked = 'deep'
    const isUnchanged =
      member !== undefined && !this.written.has(member) && !this.written.has(undefined)
    if (!isUnchanged && !this.#isAheadOfCopy()) super.sight(atom, depth, cover)
  }

  /** In a loop, what stands ahead of the copy is about the next element. */
  #isAheadOfCopy(): boolean {
    const place = this.#place
    const node = this.at?.scope.source === this.machine.source ? this.at.node : undefined
    const anchor = 'before' in place ? place.before : place.node
    const loop = ancestorsOf(anchor, anchor).findLast(
      (outer) => isLoop(outer) || (isFunction(outer) && outer !== place.within),
    )
    if (!node || !loop || !contains(place.within, loop) || !contains(loop, node)) return false
    // The loop may be waiting for the change.
    if ('test' in loop && loop.test && contains(loop.test, node)) return false
    return 'before' in place
      ? endOf(node) <= startOf(anchor) || (this.#copy.length === 0 && contains(place.node, node))
      : endOf(node) <= endOf(anchor)
  }

  #valueAt(node: Node, found: Value): Value {
    const place = this.#place
    if (!('before' in place) && node === place.node) return this.#copyOf(found)
    const isMention = place.at === 'variable' && place.mentions.includes(node)
    if (isMention && this.#copy.length > 0) return this.#copy
    return found.some((atom) => this.twinBehind(atom)) ? this.#withoutReplaced(found) : found
  }

  #copyOf(value: Value): Value {
    const { heap } = this.machine
    const { node, row } = this.#place
    const objects = row ? heap.members(value) : value
    this.given = join(this.given, value)
    this.copied = join(this.copied, objects)
    const twins = objects.map((atom) =>
      isState(atom) || isFresh(atom) ? this.twinOf(atom, this.#trial) : atom,
    )
    this.putInPlace(twins, this.#trial)
    if (!row) return twins
    this.#copy = [heap.allocate('array', node, twins)]
    return this.#copy
  }

  /** After `if (a) row = { ...row }`, the variable holds the original only where no copy was made. */
  #withoutReplaced(value: Value): Value {
    const plain = (atom: Atom): Atom => (isState(atom) ? withoutVariant(atom) : atom)
    const replaced = new Set<Atom>()
    for (const atom of value) {
      const original = this.twinBehind(atom)?.original
      if (original && value.some((other) => plain(other) === plain(original))) {
        replaced.add(plain(original))
        this.#doubled.add(atom)
      } else this.#doubled.delete(atom)
    }
    return replaced.size > 0 ? value.filter((atom) => !replaced.has(plain(atom))) : value
  }
}

/** `new Set(rows)` tells the rows by their identity. */
function isMadeUnique(list: Node): boolean {
  const call = callGiven(list)
  return call?.type === 'NewExpression' && lastName(call.callee) === 'Set'
}

const holdsObject = (value: Value): boolean => value.some((atom) => isState(atom) || isFresh(atom))

/** A callback's result is lost with that of its call, as where `map` stands for `forEach`. */
function isKept(value: Node): boolean {
  const parent = parentOf(value)
  const isResult = parent?.type === 'ReturnStatement' || parent?.type === 'ArrowFunctionExpression'
  const callback = isResult ? enclosingFunction(value) : undefined
  const call = callback && callGiven(callback)
  const isOfList = call !== undefined && signatureNamed(lastName(call.callee) ?? '') !== undefined
  return isResultUsed(value) && (!isOfList || isKept(call))
}
