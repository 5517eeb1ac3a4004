import { type Declarations, declarationsOf } from '../syntax/declarations.ts'
import type { Node, Source } from '../syntax/nodes.ts'
import type { Birth, Cell } from './journal.ts'
import type { Arguments } from './runtime.ts'
import { type Native, type State, type Value, nextId } from './values.ts'

export interface Scope {
  readonly id: number
  readonly node: Node
  readonly source: Source
  readonly parent: Scope | undefined
  readonly born: Birth
  readonly declarations: Declarations
  /** Made on first use: by name, and by declarator for what a pattern takes apart. */
  readonly cells: Map<string | Node, Cell>
  /** Its statements do not run in order: each binding is evaluated when it is first read. */
  readonly isLazy: boolean
  /** The store whose setup this is, or was called by: refs made here are its state. */
  readonly store: State | undefined
  readonly self: Value | undefined
  readonly args: Arguments | undefined
  /** For a template: the object whose members it sees as variables. */
  readonly subject: Native | undefined
}

export type ScopeOptions = Partial<
  Omit<Scope, 'id' | 'node' | 'source' | 'parent' | 'born' | 'cells'>
>

export function createScope(
  node: Node,
  outer: Scope | Source,
  born: Birth,
  options: ScopeOptions = {},
): Scope {
  const parent = 'program' in outer ? undefined : outer
  return {
    id: nextId(),
    node,
    source: 'program' in outer ? outer : outer.source,
    parent,
    born,
    declarations: options.declarations ?? declarationsOf(node),
    cells: new Map(),
    isLazy: options.isLazy ?? false,
    store: 'store' in options ? options.store : parent?.store,
    self: options.self ?? parent?.self,
    args: options.args,
    subject: options.subject,
  }
}

/** The scope in which a name is looked up last: the one that declares it, or a template's. */
export function findScope(name: string, from: Scope): Scope | undefined {
  let scope: Scope | undefined = from
  while (scope && !scope.subject && !scope.declarations.has(name)) scope = scope.parent
  return scope
}
