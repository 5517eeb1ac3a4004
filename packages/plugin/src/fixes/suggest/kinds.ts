// What kind of thing is to be copied. Where neither its shape nor its uses tell, no copy is offered.
import { dateMethods } from '../../builtins/date.ts'
import { methodsWhere } from '../../builtins/methods.ts'
import { isIndex } from '../../domain/keys.ts'
import { pathOf } from '../../domain/state.ts'
import {
  type Atom,
  type Fresh,
  type Value,
  isClosure,
  isFresh,
  isNullish,
  isState,
  shapesOf,
} from '../../domain/values.ts'
import type { SourceFile } from '../../entries/file.ts'
import { assignedShape } from '../../interpreter/setup/assigned.ts'
import { OWNERS } from '../../libraries/owners.ts'
import { ACCESSOR } from '../../syntax/accessors.ts'
import { holdsClassComponent, mayHoldErrorOrFile } from '../../syntax/guesses.ts'
import { type Node, lastName } from '../../syntax/nodes.ts'
import type { Use } from './uses.ts'

export type Kind = 'array' | 'object' | 'set' | 'map' | 'date'

const KINDS: Partial<Record<string, Kind>> = {
  array: 'array',
  'typed-array': 'array',
  object: 'object',
  set: 'set',
  map: 'map',
  date: 'date',
}

const ARRAY_METHODS = methodsWhere(() => true)
/** A `Set` and a `Map` have these too. */
const OF_ANY_COLLECTION = /^(forEach|keys|values|entries|toString)$/

export function kindToCopy(value: Value, uses: readonly Use[], file: SourceFile): Kind | undefined {
  const objects = value.filter((atom) => isState(atom) || isFresh(atom))
  // A store, the props and a component are no data that a copy could stand for.
  if (objects.some((atom) => isState(atom) && (!atom.parent || atom.members))) return undefined
  const assigned = objects.map((atom) => (isState(atom) ? assignedShape(file.machine, atom) : []))
  if ([...shapesOf(objects), ...assigned.flat()].filter(isFresh).some(isInstance)) return undefined
  // What is assigned tells the kind only where all of it is known.
  const shapes = [
    ...shapesOf(objects),
    ...assigned.filter((it) => it.every(isFresh)).flat(),
  ].filter(isFresh)
  const byUse = kindByUse(uses)
  // An initial `{}` says nothing about what is stored there later.
  const telling = shapes.filter((shape) => shape.type && !(byUse && isPlaceholder(shape)))
  const [kind, ...others] =
    telling.length > 0 ? new Set(telling.map(({ type = '' }) => KINDS[type])) : [byUse]
  if (others.length > 0 || (kind === 'array' && byUse === 'object')) return undefined
  const isReply = objects.every((atom) => !isState(atom) || OWNERS[atom.owner.kind].holdsPlainData)
  if (kind === 'object' && telling.length === 0 && objects.some(mayBeOfPlatform)) return undefined
  const needsClass = (use: Use): boolean =>
    (use.way === 'method' || !isReply) && mayNeedClass(use, shapes, file)
  return kind === 'object' && uses.some(needsClass) ? undefined : kind
}

/** A spread takes no methods along, and no accessors. Any class of the app may be the object's. */
function mayNeedClass(
  { name, way }: Use,
  shapes: Value,
  { machine, project }: SourceFile,
): boolean {
  const own = name === undefined ? undefined : machine.heap.declared(shapes, name)
  if (way === 'method') return name !== 'hasOwnProperty' && !own?.some(isClosure)
  if (name === undefined || own) return false
  const accessors = project.search('accessors', (source) =>
    !source.text.includes('class ') || holdsClassComponent(source.text)
      ? []
      : [...source.text.matchAll(ACCESSOR)].map(([, key]) => ({ source, offset: 0, key })),
  )
  return accessors?.some(({ key }) => key === name) ?? false
}

const mayBeOfPlatform = (atom: Atom): boolean =>
  isState(atom) && mayHoldErrorOrFile(pathOf(atom).findLast((step) => typeof step === 'string'))

const isPlaceholder = ({ bases, fields, type }: Fresh): boolean =>
  type === 'object' && fields.size + bases.value.length === 0

function isInstance({ bases, origin, type }: Fresh): boolean {
  const node = origin as Node
  const maker = 'callee' in node ? node.callee : 'typeName' in node ? node.typeName : undefined
  const name = (maker && lastName(maker)) ?? ''
  // A `WeakMap` cannot be gone over.
  if (type !== 'object') return name.startsWith('Weak')
  const isPrototype = (base: Atom): boolean =>
    isFresh(base) && (base.origin as Node).type === 'ClassBody'
  return node.type !== 'ObjectExpression' && (name === 'create' || bases.value.some(isPrototype))
}

function kindByUse(uses: readonly Use[]): Kind | undefined {
  const namesOf = (way: Use['way']): string[] =>
    uses.flatMap((use) => (use.way === way && use.name) || [])
  const [methods, members] = [namesOf('method'), namesOf('member')]
  if (methods.some((name) => Object.hasOwn(dateMethods, name))) return 'date'
  const isOfArray = (name: string): boolean =>
    ARRAY_METHODS.has(name) && !OF_ANY_COLLECTION.test(name)
  if (methods.some(isOfArray)) return 'array'
  // A track has a `length` too, and a table has numbers for keys.
  const ofList = members.filter((name) => name === 'length' || isIndex(name))
  if (ofList.length > 0)
    return ofList.length === members.length && ofList.includes('length') ? 'array' : undefined
  if (uses.some(({ way }) => way === 'loop')) return undefined
  return members.length > 0 || uses.some(({ way }) => way === 'keys') ? 'object' : undefined
}

/** Whether each object is there from the start, by a name of its own. A prop need not be passed. */
export function isAlwaysThere(value: Value): boolean {
  return value.every((atom) =>
    isState(atom)
      ? atom.owner.kind !== 'prop' &&
        atom.shape.length > 0 &&
        atom.shape.every(isFresh) &&
        pathOf(atom).every((step) => typeof step === 'string')
      : isFresh(atom),
  )
}

export const mayBePrimitive = (value: Value): boolean =>
  shapesOf(value).some((atom) => atom.kind === 'primitive' && !isNullish(atom))
