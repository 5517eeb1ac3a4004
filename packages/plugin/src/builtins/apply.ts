import { Cell } from '../domain/journal.ts'
import type { Call, Callback, Signature } from '../domain/runtime.ts'
import { argumentAt } from '../domain/runtime.ts'
import { doubt } from '../domain/state.ts'
import { NOTHING, PRIMITIVE, type Value, isCallable, isFresh, join } from '../domain/values.ts'
import { findProxy } from './proxies.ts'
import { argsFrom, keyAt } from './selectors.ts'

/** Does what a row says. This is the only place that knows what the columns mean. */
export function applySignature(name: string, signature: Signature, call: Call): Value {
  const { runtime, site } = call
  const builtin = { name, signature }
  const { calls, clones, mutates, returns } = signature
  const callback = calls ? argumentAt(call.args, calls.at) : NOTHING
  const hasCallback = callback.some(isCallable)

  if (!signature.isTransparent) {
    const operands = join(call.self, argsFrom(0)(call)).filter(
      (atom) => !callback.includes(atom) || !isCallable(atom),
    )
    runtime.observe(operands, hasCallback || signature.isShallow ? 'shallow' : 'deep')
  }

  if (clones) {
    const target = clones(call)
    const proxy = findProxy(target, runtime.heap)
    if (proxy) runtime.record({ kind: 'clone', builtin, site, target }, proxy)
  }
  if (mutates) {
    const target =
      signature.array === 'reorders'
        ? doubt(mutates(call), ({ isShort }) => isShort === true)
        : mutates(call)
    runtime.record({ kind: signature.array ? 'array' : 'write', builtin, site, target })
    change(target, signature, call)
  }
  if (calls && hasCallback) runCallback(calls, callback, call)
  else if (calls) call.results = callback.filter((atom) => atom.kind === 'unknown')
  return returns ? returns(call) : PRIMITIVE
}

function change(target: Value, { array, adds, assigns, sets }: Signature, call: Call): void {
  const { heap } = call.runtime
  for (const object of target.filter(isFresh)) {
    if (array && (array !== 'grows' || object.fields.size > 0)) heap.shuffle(object)
    if (adds) heap.add(object, adds(call))
    if (assigns) heap.assign(object, assigns(call))
    if (sets) heap.write(object, keyAt(call, sets[0]), sets[1](call))
  }
}

function runCallback(
  { carries, over, with: parameters }: Callback,
  callback: Value,
  call: Call,
): void {
  const { runtime, site } = call
  const { journal } = runtime.heap
  const accumulator = carries && new Cell(journal.birth(), carries(call))
  const run = (): void => {
    call.carried = accumulator?.value ?? NOTHING
    const result = runtime.callBack(
      callback,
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
