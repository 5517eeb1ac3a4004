import { Cell } from '../domain/journal.ts'
import {
  type Call,
  type Callback,
  type Derivation,
  type Signature,
  UNKNOWN_ARGUMENTS,
  argumentAt,
} from '../domain/runtime.ts'
import { doubt } from '../domain/state.ts'
import {
  NOTHING,
  PRIMITIVE,
  type Value,
  isCallable,
  isClosure,
  isFresh,
  join,
} from '../domain/values.ts'
import { findProxy } from './proxies.ts'
import { argsFrom, keyAt, unknown } from './selectors.ts'

/** Does what a row says. This is the only place that knows what the columns mean. */
export function applySignature(name: string, signature: Signature, call: Call): Value {
  const { runtime, site } = call
  const builtin = { name, signature }
  const { calls, clones, derives, effect, keeps, looksUp, mutates, returns } = signature
  const callback = calls ? callbackOf(call, calls.at) : NOTHING
  const hasCallback = callback.some(isCallable)

  if (!signature.isTransparent && !signature.isOpaque) {
    const operands = join(call.self, argsFrom(0)(call)).filter(
      (atom) => !callback.includes(atom) || !isCallable(atom),
    )
    runtime.observe(operands, hasCallback || signature.isShallow ? 'shallow' : 'deep')
  }

  if (effect) runtime.record({ kind: 'external', builtin, site, target: NOTHING })
  if (clones) {
    const target = clones(call)
    const proxy = findProxy(target, runtime.heap, returns !== undefined)
    if (proxy) runtime.record({ kind: 'clone', builtin, site, target }, proxy)
  }
  if (mutates) {
    // `Object.freeze` leaves a number as it is.
    const target = doubt(mutates(call), ({ type }) => !signature.array && type === 'primitive')
    runtime.record({ kind: signature.array ? 'array' : 'write', builtin, site, target })
    change(target, signature, call)
  }
  if (calls && hasCallback) runCallback(calls, callback, call)
  else if (calls) call.results = callback.filter((atom) => atom.kind === 'unknown')
  if (derives) derive(derives, call)
  if (keeps) runtime.observe(keeps(call), 'kept')
  if (looksUp) runtime.lookUp(looksUp(call))
  return returns ? returns(call) : PRIMITIVE
}

function derive({ also, at, with: given = unknown }: Derivation, call: Call): void {
  const { runtime, site } = call
  if (runtime.isDeriving) return
  const definition = callbackOf(call, at)
  const getter = runtime.heap.declared(definition.filter(isFresh), 'get') ?? definition
  runtime.derive(getter.filter(isCallable), { values: [given(call)] }, site)
  if (also) runtime.derive(also(call).filter(isCallable), UNKNOWN_ARGUMENTS, site)
}

/** A list of functions counts too, as in `sortBy(rows, [byName, byAge])`. */
function callbackOf({ args, runtime }: Call, position: number): Value {
  const given = args.values.at(position) ?? args.rest ?? NOTHING
  const listed = runtime.heap.listedElements(given)?.flat().filter(isCallable)
  return listed?.length ? listed : given
}

function change(
  target: Value,
  { array, adds, appends, fillsIn, sets }: Signature,
  call: Call,
): void {
  const { heap } = call.runtime
  for (const object of target.filter(isFresh)) {
    if (appends && target.length === 1 && !call.args.rest && heap.append(object, call.args.values))
      continue
    if (array && (array !== 'grows' || object.fields.size > 0)) heap.shuffle(object)
    if (adds) heap.add(object, adds(call))
    if (fillsIn) heap.journal.write(object.bases, join(object.bases.value, fillsIn(call)))
    if (sets) heap.write(object, keyAt(call, sets[0]), sets[1](call))
  }
}

function runCallback(
  { carries, over, thisAt, with: parameters }: Callback,
  callback: Value,
  call: Call,
): void {
  const { runtime, site } = call
  const { journal } = runtime.heap
  const accumulator = carries && new Cell(journal.birth(), carries(call))
  const self = thisAt === undefined ? undefined : call.args.values[thisAt]
  const bound = self
    ? callback.map((atom) =>
        isClosure(atom) && atom.node.type !== 'ArrowFunctionExpression' ? { self, ...atom } : atom,
      )
    : callback
  const run = (): void => {
    // A library reads its collection anew for each element.
    runtime.observe(argumentAt(call.args, 0), 'shallow')
    call.carried = accumulator?.value ?? NOTHING
    const result = runtime.callBack(
      bound,
      { values: parameters.map((select) => select(call)) },
      site,
    )
    runtime.observe(
      result.filter((atom) => !isCallable(atom)),
      'deep',
    )
    call.results = join(call.results, result)
    if (accumulator) journal.write(accumulator, result)
  }
  if (!over) return run()
  runtime.repeat(over(call), (element, index) => {
    call.element = element
    call.index = index
    run()
  })
  call.carried = accumulator?.value ?? NOTHING
}
