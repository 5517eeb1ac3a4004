// What a branch says about the data that its test reads, whatever the spelling.
import type { Branch } from '../../domain/journal.ts'
import type { Site } from '../../domain/runtime.ts'
import { type Scope, findScope } from '../../domain/scope.ts'
import { isSamePath } from '../../domain/state.ts'
import {
  NOTHING,
  type State,
  type Value,
  constantOf,
  isConstant,
  isState,
} from '../../domain/values.ts'
import { remember } from '../../syntax/collections.ts'
import { TYPE_TESTS } from '../../syntax/guesses.ts'
import {
  type Node,
  endOf,
  isFunction,
  lastName,
  spell,
  startOf,
  unwrap,
} from '../../syntax/nodes.ts'
import { walk } from '../../syntax/walk.ts'
import type { Machine } from '../machine.ts'
import { COMPARISONS } from './counts.ts'

const MAX_DEPTH = 12

/** An expression that tests read. */
export interface Subject {
  /** What it is, or what it is the length of. */
  readonly value: Value
  readonly isLength: boolean
  /** The state and the variables that it is worked out from. */
  readonly data: ReadonlySet<State | string>
  /** What it is compared with, and the other members of the enums that those come from. */
  readonly constants: Set<unknown>
  readonly members: Set<unknown>
}

export type Claim =
  | { readonly subject: Subject; readonly holds: (value: unknown) => boolean }
  | { readonly needsAll: boolean; readonly parts: readonly Claim[] }

export class Claims {
  readonly #machine: Machine
  readonly #subjects = new Map<string, Subject>()
  readonly #states: State[] = []

  constructor(machine: Machine) {
    this.#machine = machine
  }

  /** That all of the branches are taken, or with `outcome` false that one is not. */
  ofBranches(branches: readonly Branch[], outcome = true, depth = 0): Claim {
    const parts = branches.map((branch) => this.#of(branch, branch.outcome === outcome, depth))
    return { needsAll: outcome, parts }
  }

  #of({ cases, node, scope }: Branch, outcome: boolean, depth: number): Claim {
    if (node.type !== 'SwitchStatement') return this.#test({ node, scope }, outcome, depth)
    const hasDefault = cases?.some(({ test }) => !test) === true
    const parts = node.cases.flatMap((clause) =>
      clause.test && cases?.includes(clause) !== hasDefault
        ? this.#comparison(node.discriminant, '===', clause.test, scope, outcome !== hasDefault)
        : [],
    )
    return { needsAll: outcome === hasDefault, parts }
  }

  #test(code: Site, outcome: boolean, depth: number): Claim {
    const { node, scope } = this.#behind(code)
    const inner = (part: Node, wanted = outcome): Claim =>
      this.#test({ node: part, scope }, wanted, depth + 1)
    const about = (part: Node, holds: (value: unknown) => boolean, isLength?: true): Claim => ({
      subject: this.#subjectOf({ node: part, scope }, isLength),
      holds: (value) => holds(value) === outcome,
    })
    if (depth > MAX_DEPTH) return about(node, Boolean)
    if (node.type === 'UnaryExpression' && node.operator === '!')
      return inner(node.argument, !outcome)
    if (node.type === 'LogicalExpression')
      return {
        needsAll: outcome === (node.operator === '&&'),
        parts: [inner(node.left), inner(node.right)],
      }
    if (node.type === 'BinaryExpression' && COMPARISONS.has(node.operator))
      return this.#comparison(node.left, node.operator, node.right, scope, outcome)
    if (node.type === 'CallExpression' && node.arguments[0]) {
      const name = lastName(node.callee)
      const test = TYPE_TESTS.get(name)
      if (name === 'Boolean' || test === 'array') return inner(node.arguments[0])
      if (test === 'nullish') return inner(node.arguments[0], !outcome)
      if (test === 'empty') return about(node.arguments[0], (length) => length === 0, true)
    }
    // `let isCopy = false`, which a branch sets.
    const [set, ...others] = this.#peek({ node, scope }).filter(({ when }) => when)
    return set && isConstant(set) && others.length === 0
      ? this.ofBranches(branchesOf(set.when), Boolean(set.constant) === outcome, depth + 1)
      : about(node, Boolean)
  }

  #comparison(left: Node, operator: string, right: Node, scope: Scope, outcome: boolean): Claim {
    const compare = COMPARISONS.get(operator) ?? Object.is
    for (const [tested, other] of [
      [left, right],
      [right, left],
    ] as const) {
      const [known, ...more] = this.#peek({ node: other, scope })
      if (!known || !isConstant(known) || more.length > 0) continue
      const subject = this.#subjectOf({ node: tested, scope })
      subject.constants.add(known.constant)
      const { heap } = this.#machine
      const list = 'object' in other ? this.#peek({ node: other.object, scope }) : NOTHING
      for (const member of heap.names(list).flatMap((name) => heap.read(list, name)))
        subject.members.add(isConstant(member) ? member.constant : member)
      const holds = (value: unknown): boolean =>
        tested === left ? compare(value, known.constant) : compare(known.constant, value)
      return { subject, holds: (value) => holds(value) === outcome }
    }
    const sides = [left, right].map((node) => this.#subjectOf({ node, scope }))
    const ids = sides.map((side) => [...this.#subjects.values()].indexOf(side))
    const isEquality = /^[!=]=/.test(operator)
    const key = isEquality ? ids.sort().join('=') : ids.join(operator)
    const subject = this.#subject(
      key,
      sides.flatMap(({ data }) => [...data]),
    )
    return { subject, holds: (value) => value === (outcome !== operator.startsWith('!')) }
  }

  #subjectOf(code: Site, isLength = false): Subject {
    const { node, scope } = this.#behind(code)
    const value = this.#peek({ node, scope })
    if (
      !isLength &&
      !value.some(isState) &&
      'object' in node &&
      /^(length|size)$/.test(lastName(node) ?? '')
    )
      return this.#subjectOf({ node: node.object, scope }, true)
    const data: (State | string)[] = []
    const callees = new Set<Node>()
    walk(node, (part) => {
      if (part.type === 'CallExpression') callees.add(part.callee)
      if (callees.has(part) && part.type === 'MemberExpression') callees.add(part.property)
      if (callees.has(part) || spell(part) === undefined) return !isFunction(part)
      data.push(this.#dataAt({ node: part, scope }))
      return false
    })
    const [own] = spell(node) === undefined ? [] : data
    const text = scope.source.text.slice(startOf(node), endOf(node)).replace(/\s|\.value\b/g, '')
    const key = typeof own === 'object' ? `#${this.#states.indexOf(own)}` : (own ?? text)
    return this.#subject(isLength ? `${key}.length` : key, data, value, isLength)
  }

  #subject(key: string, data: (State | string)[], value = NOTHING, isLength = false): Subject {
    return remember(this.#subjects, key, () => ({
      value,
      isLength,
      data: new Set(data),
      constants: new Set(),
      members: new Set(),
    }))
  }

  /** One atom for each piece of state, and else a spelling that a template and a script share. */
  #dataAt(code: Site): State | string {
    const value = this.#peek(code)
    const state = value.find(isState)
    // Two calls may give one parameter two constants.
    const given = constantOf(value) === undefined ? '' : `=${String(constantOf(value))}`
    if (!state) return (spell(code.node)?.replace(/^this\.|\.value\b/g, '') ?? '') + given
    const known = this.#states.find((other) => isSamePath(other, state))
    if (!known) this.#states.push(state)
    return known ?? state
  }

  /** The test that a getter gives, or what a constant is declared as, unless that is state. */
  #behind(code: Site, depth = 0): Site {
    const node = unwrap(code.node)
    const value = depth < MAX_DEPTH ? this.#peek(code) : undefined
    const test = value?.filter((atom) => atom.kind === 'primitive').find((atom) => atom.test)?.test
    if (test) return this.#behind(test, depth + 1)
    const name = node.type === 'Identifier' && value?.some(isState) === false ? node.name : ''
    const scope = findScope(name, code.scope)
    const declared = scope?.declarations.get(name)
    const isAlias =
      declared?.kind === 'variable' && declared.isConstant && declared.node.id.type === 'Identifier'
    return scope && isAlias && declared.node.init
      ? this.#behind({ node: declared.node.init, scope }, depth + 1)
      : { node, scope: code.scope }
  }

  /** The value of a reference or a literal. Other code is not run again. */
  #peek({ node, scope }: Site): Value {
    const operand = node.type === 'UnaryExpression' ? node.argument : node
    if (operand.type !== 'Literal' && spell(node) === undefined) return NOTHING
    let value = NOTHING
    const machine = this.#machine
    machine.perform({ mode: 'sync', owners: [] }, () => (value = machine.evaluate(node, scope)))
    return value
  }
}

const MAX_BRANCHES = 40

/** From the innermost one outwards. */
export function branchesOf(innermost: Branch | undefined): Branch[] {
  const branches: Branch[] = []
  for (let branch = innermost; branch && branches.length < MAX_BRANCHES; branch = branch.outer)
    branches.push(branch)
  return branches
}
