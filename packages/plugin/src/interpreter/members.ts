import type { Key } from '../domain/keys.ts'
import { NO_ARGUMENTS, type Site } from '../domain/runtime.ts'
import { type Atom, type Native, type Value, isState, joinEach } from '../domain/values.ts'
import { choose } from './conditions/agreement.ts'
import { forgetRefinements } from './conditions/refinements.ts'
import type { Machine } from './machine.ts'
import { withAssignedClass } from './setup/assigned.ts'

const isAccessor = (atom: Atom): boolean => atom.kind === 'closure' && atom.role === 'accessor'

export function readMember(machine: Machine, object: Value, key: Key, site: Site): Value {
  if (key !== 'length') machine.observe(object, 'shallow')
  const mayRunCode =
    typeof key === 'string' && object.some(isState) && machine.outside.isAccessor(key)
  const typed = mayRunCode
    ? object.map((atom) => (isState(atom) ? withAssignedClass(machine, atom, key) : atom))
    : object
  const member = machine.heap.read(typed, key)
  machine.run.hasTouchedState ||=
    site.scope.source === machine.source &&
    (object.some(machine.run.isGuarded) || member.some(machine.run.isGuarded))
  if (!member.some(isAccessor)) return member
  return joinEach(member, (atom) =>
    isAccessor(atom) ? machine.call([atom], typed, NO_ARGUMENTS, site) : [atom],
  )
}

export function writeMember(
  machine: Machine,
  object: Value,
  key: Key,
  value: Value,
  site: Site,
): void {
  if (!machine.journal.isReachable) return
  machine.record({ kind: 'write', site, target: object })
  forgetRefinements(machine)
  for (const atom of object) {
    if (atom.kind === 'fresh') writeOwn(atom)
    else if (atom.kind === 'native') writeNative(atom)
    // We lose sight of the value here, and anyone may read it later.
    if (atom.kind !== 'fresh' || machine.heap.isShared(atom)) machine.observe(value, 'deep')
  }

  function writeNative({ set, setterOf }: Native): void {
    const setter = setterOf?.(typeof key === 'string' ? key : '')
    if (setter) machine.call(setter, object, { values: [value] }, site)
    else if (typeof key === 'string') set?.(key, value, site)
  }

  function writeOwn(target: Atom & { kind: 'fresh' }): void {
    // `reactive({ rows })` writes through to the ref that it holds.
    const held =
      target.isReactive && typeof key === 'string' ? target.fields.get(key)?.value : undefined
    const [ref] = held ?? []
    if (ref?.kind === 'native' && ref.isRef) ref.set?.('value', value, site)
    else machine.heap.write(target, key, choose(machine, value))
  }
}
