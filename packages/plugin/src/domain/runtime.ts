// Rows, effects, and what a row may ask of the interpreter.
import type { Node, Source } from '../syntax/nodes.ts'
import type { EffectKind } from '../types.ts'
import type { Heap } from './heap.ts'
import type { Key } from './keys.ts'
import type { Scope } from './scope.ts'
import { pick } from './state.ts'
import {
  type Closure,
  NOTHING,
  type Native,
  OUTSIDE,
  type OwnerKind,
  type State,
  UNDEFINED,
  type Value,
} from './values.ts'

/** A place in the code, while it runs. */
export interface Site {
  readonly node: Node
  readonly scope: Scope
  /** The variable or member that the value is given to. */
  readonly name?: string | undefined
}

export interface Arguments {
  readonly values: readonly Value[]
  /** What any further argument may be, after a spread or for an unknown caller. */
  readonly rest?: Value | undefined
}

export const NO_ARGUMENTS: Arguments = { values: [] }
export const UNKNOWN_ARGUMENTS: Arguments = { values: [], rest: OUTSIDE }

export function argumentAt({ values, rest }: Arguments, index: number): Value {
  return values[index] ?? (rest ? pick(rest) : UNDEFINED)
}

/** One call of a built-in. */
export interface Call {
  readonly runtime: Runtime
  readonly site: Site
  readonly self: Value
  readonly args: Arguments
  /** What the callback has returned so far. */
  results: Value
  /** The element that the callback is being given, and its index or key. */
  element: Value
  index: Value
  /** What the last pass of the callback returned, or else what `carries` starts with. */
  carried: Value
}

export type Selector = (call: Call) => Value

/** One row of a table of built-ins. `applySignature` gives the columns their meaning. */
export interface Signature {
  /** Rules out calls that only share the name, such as a query builder's `sort({ … })`. */
  readonly accepts?: (args: Arguments) => boolean
  /** The objects that it changes. */
  readonly mutates?: Selector
  /** Marks an array mutator, and tells what becomes of the array. */
  readonly array?: 'reorders' | 'overwrites' | 'shrinks' | 'grows'
  /** The method that does the same to a copy. */
  readonly copyingMethod?: string
  /** The new elements of what it changes. */
  readonly adds?: Selector
  /** It adds its arguments at the end, so that all positions stay. */
  readonly appends?: true
  /** The objects whose members it copies onto what it changes, where that has none of its own. */
  readonly fillsIn?: Selector
  /** It takes any number of sources, so `{}` may stand ahead of its first argument. */
  readonly mergesAll?: true
  /** The member that it sets on what it changes: the key's position, and the value. */
  readonly sets?: readonly [key: number, value: Selector]
  /** The callback that it runs at once. */
  readonly calls?: Callback
  /** What it passes to the structured clone algorithm. */
  readonly clones?: Selector
  /** What it does that touches no state, such as a request. */
  readonly effect?: EffectKind
  /** In all else, it counts as code that we cannot see. */
  readonly isOpaque?: true
  /** What it holds on to where we do not follow it, as a `Map` does with a key. */
  readonly keeps?: Selector
  /** The container in which it looks for a key or an element. */
  readonly looksUp?: Selector
  /** It does not look inside the members of what it is given. */
  readonly isShallow?: true
  /** It only hands on what it is given, and looks into none of it. */
  readonly isTransparent?: true
  /** It makes an element of the page, as `h` does. */
  readonly renders?: true
  /** It gives a new array, whatever it is called on. */
  readonly result?: 'array'
  /** The function that it runs as a derivation, as `computed` does. */
  readonly derives?: Derivation
  /** A primitive if left out. */
  readonly returns?: Selector
}

/** Whether a call of a row may be an effect by itself, whatever its callback does. */
export function mayAct(row: Signature | undefined, recordsEffects = true): boolean {
  return (row?.mutates ?? row?.clones ?? (recordsEffects ? row?.effect : undefined)) !== undefined
}

export interface Derivation {
  readonly at: number
  /** What the function is given first. */
  readonly with?: Selector
  /** The other getters that it may be given. */
  readonly also?: Selector
  /** The argument may as well be a ref or plain data, so only a function written in place counts. */
  readonly takesValues?: true
  /** It is meant to start async work. */
  readonly isAsync?: true
}

export interface Callback {
  /** Its position among the arguments, or -1 for the last. */
  readonly at: number
  readonly with: readonly Selector[]
  /** The collection for each of whose elements it runs. Without one it runs once. */
  readonly over?: Selector
  /** The position of the argument that it gets as `this`. */
  readonly thisAt?: number
  /** The first value of an accumulator, which each pass replaces with its result. */
  readonly carries?: Selector
}

export type Signatures = Readonly<Record<string, Signature>>

/** A call of a function whose body we follow. */
export interface Invocation {
  readonly site: Site
  readonly callee: Closure
  readonly self: Value
  readonly args: Arguments
  /** Whether a built-in calls it, as `map` does, and not the code at `site` itself. */
  readonly isCallback: boolean
}

/** Something that the code does to a value that may be state. */
export interface Effect {
  readonly kind: 'array' | 'write' | 'clone' | 'external'
  /** The built-in that does it, if it is not an assignment or `delete`. */
  readonly builtin?: { readonly name: string; readonly signature: Signature }
  readonly site: Site
  readonly target: Value
  /** The state among the target. */
  readonly state: State | undefined
  /** Whether the target may be an object that set-up code or a getter made. */
  readonly isShared: boolean
  /** Whether the function has looked a key up in the target, and writes only on some outcome. */
  readonly isOnMiss: boolean
  /** The calls that lead to it, outermost first. */
  readonly calls: readonly Invocation[]
}

export type Action = Pick<Effect, 'builtin' | 'kind' | 'site' | 'target'>

/** How far a use of a value looks into it. What is `kept` may be looked into at any later time. */
export type Depth = 'shallow' | 'deep' | 'kept'

export interface Runtime {
  readonly heap: Heap
  readonly imports: Imports
  /** Whether set-up code is running, whose objects outlive it. */
  readonly isSettingUp: boolean
  /** It is false while a composable is being looked into, and none of its computeds runs. */
  readonly isDeriving: boolean
  /** The stores whose definitions have run so far. */
  readonly stores: StoreDefinition[]
  /** Reads a member, running an accessor if there is one. */
  read: (object: Value, key: Key, site: Site) => Value
  /** Sets a member, and records it if that is a write to state. */
  write: (object: Value, key: Key, value: Value, site: Site) => void
  call: (callee: Value, self: Value, args: Arguments, site: Site) => Value
  callBack: (callee: Value, args: Arguments, site: Site) => Value
  /** Runs the getter of a new computed or watcher of such a composable. */
  derive: (getter: Value, args: Arguments, site: Site) => void
  /** Where the outermost of the running calls stands. */
  outermostSite: () => Site | undefined
  /** Runs `body` as a loop over the elements of a collection. */
  repeat: (collection: Value, body: (element: Value, index: Value) => void) => void
  record: (effect: Action, state?: State) => void
  /** Notes that a key is looked for in a container. */
  lookUp: (container: Value) => void
  /** Notes that the content of a value is used, which a fix must not change. */
  observe: (value: Value, depth: Depth) => void
  /** What a getter or `computed` gives: evaluated once, on first use, and apart from its reader. */
  cached: (compute: () => Value) => () => Value
  /** Evaluates set-up code apart from the current run, recording nothing. */
  silently: (compute: () => Value) => Value
  /** The result of a setup function, of which only the parts that get read are evaluated. */
  setUp: (setup: Closure, args: Arguments, store?: State) => Value
  /** A value together with what a type annotation tells of its shape, or of what it may change to. */
  annotate: (value: Value, type: Node | undefined, scope: Scope, mayChange?: true) => Value
  /** An instance of each class among the atoms, whoever has made it. */
  anyInstance: (classes: Value) => Value
  /** What `self[name]` may hold, given the assignments to `this[name]` anywhere in a file. */
  reassigned: (initial: Value, name: string, self: Native, source: Source) => Value
}

/** What a framework calls a function with. */
export interface Context {
  readonly self?: Value | undefined
  readonly args?: Arguments | undefined
}

/** The parts of an options store, or of something that looks like one. */
export type StoreOptions = Readonly<Record<'state' | 'getters' | 'actions', () => Value>> & {
  /** The state of a Vuex module, which stands in its parent's. */
  readonly module?: (name: string) => Value | undefined
  /** The result of a getter of the whole Vuex store, if there is one of that name. */
  readonly rootGetter?: (name: string) => Value | undefined
}

export interface StoreDefinition {
  readonly root: State
  /** A setup store has none. */
  readonly options: StoreOptions | undefined
}

/** What a function or a class of another file can do, if it only reads what it is given. */
export interface Facts {
  /** What it does to state that it finds by itself, or to none. */
  readonly effects: readonly { readonly kind: Effect['kind']; readonly owner?: OwnerKind }[]
  /** Its result holds no state and nothing that it is given, so an unknown value can stand for it. */
  readonly canSkip: boolean
  /** The members that it reads of what it is given, of which one may be an accessor. */
  readonly reads: readonly string[]
}

export interface Imports {
  isVue2: () => boolean
  /** The value of a name that the file does not declare. */
  global: (name: string, source: Source) => Value
  /** What a module exports as `name`, which the importing file calls `localName`. */
  import: (specifier: string, name: string, source: Source, localName?: string) => Value
  /** The declaration of an imported type, in the scope of its own file. */
  importType: (specifier: string, name: string, source: Source) => Site | undefined
}

export function callOf(runtime: Runtime, site: Site, self: Value, args: Arguments): Call {
  return {
    runtime,
    site,
    self,
    args,
    results: NOTHING,
    element: NOTHING,
    index: NOTHING,
    carried: NOTHING,
  }
}
