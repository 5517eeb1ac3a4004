// Running the body of a function.
import { type Arguments, type Facts, type Invocation, argumentAt } from '../domain/runtime.ts'
import { createScope } from '../domain/scope.ts'
import { anywhereBelow, doubt } from '../domain/state.ts'
import {
  type Atom,
  NOTHING,
  PRIMITIVE,
  UNDEFINED,
  UNKNOWN,
  type Value,
  isClosure,
  isFresh,
  isState,
  join,
  joinEach,
} from '../domain/values.ts'
import { parametersOf, soleResult } from '../syntax/nodes.ts'
import { callUnknown, skipCall } from './calls.ts'
import { recordContinuation } from './continuations.ts'
import type { Machine } from './machine.ts'
import { declare } from './patterns.ts'
import { Frame, type Run } from './run.ts'
import { isSetUpFunction, setUp } from './setup/lazy.ts'
import { executeAll, leave } from './statements.ts'

/** A call that is given no state rarely fetches and changes it. */
const STEPS_FOR_ANY_CALL = 5000
const STEPS_FOR_SHAPE = 30
const FOR_RESULTS = { steps: 1000, deepSteps: 100, depth: 2 }
/** What each call of the entry's own gets, however much the calls before it took. */
const STEPS_PER_LATE_CALL = 500
const MAX_CARRIED_OBJECTS = 30

export function invoke(machine: Machine, invocation: Invocation): Value {
  const { run } = machine
  const isOwn = ({ callee, isCallback }: Invocation): boolean =>
    isCallback && callee.scope.born.journal === run.journal
  // The entry's own body is finished whatever it costs, and so are the callbacks that stand in it.
  const isFromEntry = !run.isSetup && run.calls.every((call, depth) => depth === 0 || isOwn(call))
  if (!isFromEntry) return enter(machine, invocation, false)
  if (run.calls.length === 0 || isOwn(invocation)) return enter(machine, invocation, true)

  // Each call of the entry's own has its own report.
  run.constructed.clear()
  const { limit } = run
  run.limit = Math.max(limit, run.spent + STEPS_PER_LATE_CALL)
  const result = enter(machine, invocation, false)
  run.limit = limit
  return result
}

function enter(machine: Machine, invocation: Invocation, isOwnBody: boolean): Value {
  const { run } = machine
  const { callee, site } = invocation
  if (!isOwnBody && !machine.canAfford()) return skipCall(machine, invocation)
  if (!isOwnBody && isFarAlong(run) && !mayCarryState(machine, invocation)) {
    run.isApproximate = true
    return skipCall(machine, invocation)
  }
  const facts =
    !isOwnBody && run.isLong && !run.isSetup ? factsIfSkippable(machine, invocation) : undefined
  if (facts?.effects.some(({ kind, owner }) => run.keeps(kind, owner)) === false) return UNKNOWN

  const earlier = run.calls.filter((call) => isSameWork(call, invocation))
  const [head] = earlier
  if (!head && run.isSetup && isSetUpFunction(callee.node)) {
    run.calls.push(invocation)
    const result = setUp(machine, callee, invocation.args, site.scope.store)
    run.calls.pop()
    return result
  }
  if (head) run.recursive.add(callee.node)
  if (head && earlier.length > 1) {
    run.memo.dependOn(head)
    return callUnknown(machine, invocation)
  }
  const call = head ? { ...invocation, args: blur(invocation.args) } : invocation
  return run.memo.through(machine, call, facts !== undefined, () => runBody(machine, call))
}

/** The facts of a function, if they show that its result cannot matter. */
function factsIfSkippable({ outside }: Machine, { callee, self }: Invocation): Facts | undefined {
  const facts = self.some(isFresh) ? undefined : outside.factsOf(callee)
  return facts?.canSkip ? facts : undefined
}

function isFarAlong({ calls, options, steps }: Run): boolean {
  if (options.isForShape) return steps > STEPS_FOR_SHAPE
  if (!options.isForResults) return steps > STEPS_FOR_ANY_CALL
  const depth = calls.filter(({ isCallback }) => !isCallback).length
  return steps > FOR_RESULTS.steps || (steps > FOR_RESULTS.deepSteps && depth > FOR_RESULTS.depth)
}

function mayCarryState({ heap, journal, run }: Machine, invocation: Invocation): boolean {
  const isLocal = ({ callee }: Invocation): boolean => callee.scope.born.journal === journal
  // In `save(cart.items)`, any function answers for what it hands over. Whatever `save` or an action
  // finds by itself has its own report.
  const isAnyFunction = run.options.mode === 'whole'
  const call =
    (isAnyFunction ? run.calls.slice(1).find((outer) => !isLocal(outer)) : undefined) ?? invocation
  if (isLocal(call)) return true
  const { args, callee, self } = call
  if (isAnyFunction && callee.role === 'action') return false
  const given = args.values.reduce(join, join(callee.self ?? self, args.rest ?? NOTHING))
  return [...heap.reachable(given, MAX_CARRIED_OBJECTS)].some(run.isGuarded)
}

/** A helper such as `each` is not recursive just because its callback uses it again. */
function isSameWork(left: Invocation, right: Invocation): boolean {
  if (left.callee.node !== right.callee.node) return false
  const callbacks = ({ args }: Invocation): Value => args.values.flat().filter(isClosure)
  const known = new Set(callbacks(left).map((atom) => isClosure(atom) && atom.node))
  return callbacks(right).every((atom) => isClosure(atom) && known.has(atom.node))
}

/** Makes one recursive call stand for all deeper ones. */
function blur({ values, rest }: Arguments): Arguments {
  const withDeeper = (atom: Atom): Value =>
    isState(atom) && atom.type !== 'store' ? join([atom], anywhereBelow(atom)) : [atom]
  return { values: values.map((value) => joinEach(value, withDeeper)), rest }
}

function runBody(machine: Machine, invocation: Invocation): Value {
  const { journal, run } = machine
  const { args, callee, self, site } = invocation
  const { node } = callee
  const caller = run.frame
  const frame = (run.frame = new Frame(journal))
  const scope = createScope(node, callee.scope, frame.born, {
    self: callee.self ?? (node.type === 'ArrowFunctionExpression' ? undefined : self),
    store: run.isSetup ? site.scope.store : undefined,
    args,
  })
  run.calls.push(invocation)
  run.entered.add(node)

  parametersOf(node).forEach((parameter, index) => {
    const value =
      parameter.type === 'RestElement'
        ? [machine.heap.tuple(parameter, args.values.slice(index), args.rest)]
        : argumentAt(args, index)
    declare(machine, parameter, value, scope)
  })
  if (node.body.type === 'BlockStatement') executeAll(machine, node.body.body, scope)
  const last = node.body.type === 'BlockStatement' ? UNDEFINED : machine.evaluate(node.body, scope)
  if (journal.isReachable && frame.result.length === 0) frame.result = last
  else leave(machine, last)
  frame.exit.merge()

  run.calls.pop()
  run.frame = caller
  // An async function or a generator hands its failure to the caller in its result.
  if (node.async || node.generator) journal.recover()
  // The body of a generator has run at once here, but really runs as its values are asked for.
  run.isApproximate ||= node.generator
  if (node.generator) return [machine.heap.allocate('array', node, frame.yielded)]
  if (node.async && run.options.mode === 'sync') {
    machine.observe(frame.result, 'deep')
    const isOutermost = !run.calls.some((call) => call.callee.node.async)
    if (run.options.recordsEffects && run.isDeriving && isOutermost)
      recordContinuation(machine, invocation)
    return UNKNOWN
  }
  // A function that calls itself, and gives either a new object or what it was given, is a deep copy.
  const isDeepCopy = run.recursive.has(node) && frame.result.some(isFresh)
  const result = isDeepCopy ? machine.heap.doubtConstants(doubt(frame.result)) : frame.result
  if (run.isSetup) return machine.annotate(result, node.returnType, scope)
  // A getter may be a flag, which stands for its test wherever it is read.
  const test = run.calls.length === 0 ? soleResult(node) : undefined
  return test
    ? result.map((atom) =>
        PRIMITIVE.includes(atom) ? { ...atom, test: { node: test, scope } } : atom,
      )
    : result
}
