// What a function or a class of another file can do, from one run of it on state of unknown shape.
// It runs on a machine of its own, so the answer is the same whichever linted file asks first.
import type { Heap } from '../domain/heap.ts'
import type { Facts, Site } from '../domain/runtime.ts'
import type { Scope } from '../domain/scope.ts'
import { adopt, createRoot, kindOf } from '../domain/state.ts'
import { type Atom, NOTHING, type State, type Value, isClosure, isState } from '../domain/values.ts'
import { construct } from '../interpreter/classes.ts'
import { Machine } from '../interpreter/machine.ts'
import { moduleScope, scopeAt } from '../interpreter/setup/lazy.ts'
import { Linker } from '../modules/linker.ts'
import { Project } from '../modules/project.ts'
import type { Files } from '../modules/view.ts'
import { type Node, type Source, endOf, isFunction, startOf } from '../syntax/nodes.ts'
import { ancestorsOf } from '../syntax/walk.ts'

const MAX_STEPS = 3000
/** It runs on top of whoever asks, and the answer must not depend on the stack that is left. */
const DEPTH_OF_ASKER = 400
/** So small a function may decide a condition, given the real arguments. */
const FEW_STEPS = 50
const MAX_HELD_OBJECTS = 30

/** There are none for the linted file's own code, and where one run cannot tell. */
export function factsOf({ node, scope }: Site, linted: Source, files: Files): Facts | undefined {
  if (!isImported(scope, linted)) return undefined
  const found = files.index(runAlone, scope.source.path, `${startOf(node)}`, `${endOf(node)}`)
  // The text in the editor may differ from the saved one.
  return found?.paths.includes(files.disk.realPathOf(linted.path)) ? undefined : found
}

/** It stands in another file, and in no function, whose arguments only the linted file would know. */
export function isImported(scope: Scope, linted: Source): boolean {
  return scope.parent
    ? !isFunction(scope.node) && isImported(scope.parent, linted)
    : scope.source !== linted
}

function runAlone(
  files: Files,
  path: string,
  ...offsets: [start: string, end: string]
): (Facts & { paths: string[] }) | undefined {
  const source = files.workspace.parse(path, files.disk)
  const node = source && ancestorsOf(source.program, { range: offsets.map(Number) } as Node).at(-1)
  if (!node) return undefined

  const project = new Project(source, files)
  const machine = new Machine(source, (runtime) => new Linker(runtime, project))
  machine.run.depth = DEPTH_OF_ASKER
  const root = createRoot({ kind: 'argument', isAnything: true }, () => NOTHING, {})
  const given = adopt(root, '', NOTHING, { reactivity: 'proxy' })
  const site = { node, scope: scopeAt(machine, node, moduleScope(machine, source)) }
  let result = NOTHING
  const run = machine.withAllowance(MAX_STEPS, () =>
    machine.perform({ mode: 'whole', recordsEffects: true }, () => {
      const [callee, args] = [machine.evaluate(node, site.scope), { values: [], rest: given }]
      result = isFunction(node)
        ? machine.call(callee, given, args, site)
        : construct(machine, callee, args, site)
    }),
  )
  if (run.effects.some(({ state }) => state?.owner === root.owner)) return undefined
  // A getter's reader may call the function that it gets.
  if (run.isCut || machine.isExhausted || result.some(isClosure)) return undefined
  return {
    effects: run.effects.map(({ kind, state }) => ({ kind, owner: state && kindOf(state) })),
    canSkip: run.steps > FEW_STEPS && isPlainData(machine.heap, result),
    reads: [...new Set(namesRead(given))],
    paths: project.paths,
  }
}

/** A function that never returns gives none. */
function isPlainData(heap: Heap, result: Value): boolean {
  const held = [...heap.reachable(result, MAX_HELD_OBJECTS)]
  const isPlain = (atom: Atom): boolean =>
    atom.kind === 'fresh'
      ? !heap.isShared(atom)
      : atom.kind === 'primitive' || atom.kind === 'unknown'
  return held.length > 0 && held.length <= MAX_HELD_OBJECTS && held.every(isPlain)
}

function namesRead(value: Value): string[] {
  const below = ({ children }: State): string[] =>
    [...children].flatMap(([step, child]) => [String(step), ...namesRead(child)])
  return value.filter(isState).flatMap(below)
}
