// Looks through the project for code that could tell a copy from the array in the state.
import type { TSESTree } from '@typescript-eslint/utils'
import { isIndex } from '../../domain/keys.ts'
import { lineageOf, pathOf, relate } from '../../domain/state.ts'
import {
  type Atom,
  BELOW,
  type Closure,
  type Owner,
  type State,
  isState,
  stringOf,
} from '../../domain/values.ts'
import type { Entry } from '../../entries/entry.ts'
import type { SourceFile } from '../../entries/file.ts'
import { isBlindToOrder } from '../../screen/harmless.ts'
import { once, remember } from '../../syntax/collections.ts'
import {
  type Node,
  contains,
  keyName,
  lastName,
  parametersOf,
  rootOf,
  spell,
} from '../../syntax/nodes.ts'
import { enclosingFunction } from '../../syntax/parents.ts'
import { nodeLike } from '../../syntax/walk.ts'
import { type Copy, declaratorOf } from '../sites.ts'
import { Files } from './files.ts'
import {
  type Access,
  ELEMENT,
  type Flow,
  HARMLESS,
  type Next,
  type Obstacle,
  stop,
} from './flow.ts'
import { type Getter, IdleGetters } from './idle.ts'
import { importsNamed, membersNamed } from './mentions.ts'
import { isOnlyOwn } from './own-names.ts'
import { passedAs } from './parents.ts'
import { bind, usesOf } from './script.ts'
import { hasWord } from './words.ts'

/** How many uses are followed for one linted file. */
const MAX_USES = 50_000
const MAX_PATH_LENGTH = 6

/** A mention of the array, and what stops a fix on the way from there. */
interface Lead {
  readonly start: Flow | Obstacle
  readonly obstacles: () => readonly Obstacle[]
}

/** The searches for one linted file, which share their files, their bound and their results. */
export class Searches {
  readonly linted: SourceFile
  readonly files: Files
  usesLeft = MAX_USES
  readonly #leads = new Map<State, readonly Lead[]>()
  readonly #readers = new Map<Node, Next>()

  constructor(linted: SourceFile) {
    this.linted = linted
    this.files = new Files(linted)
  }

  /** `calls` are all that the copies in the entry mend. */
  obstacleTo(
    copy: Copy,
    arrays: readonly State[],
    calls: ReadonlySet<Node>,
    entry: Entry,
  ): Obstacle | undefined {
    const file = this.linted
    const result: Flow = { file, node: copy.effect.site.node, role: 'result', path: [] }
    const variable = copy.at === 'declaration' ? declaratorOf(copy.effect)?.id : undefined

    for (const array of arrays) {
      const search = new Search(this, array, calls)
      const [ofResult] = search.follow(variable ? bind(result, variable, search) : [result])
      if (ofResult) return ofResult
      const idle = new IdleGetters(entry.name, (getter) =>
        remember(this.#readers, getter.node, () => search.readersOf(getter)),
      )
      for (const { obstacles, start } of this.#leadsOf(array)) {
        if (idle.hold(start)) continue
        const ofArray = obstacles().find((obstacle) => {
          const { reason } = obstacle
          if (reason === 'shown' && !this.#showsResult(obstacle, entry)) return false
          const isOfOrder = reason === 'position' || reason === 'shown'
          return (
            !(isOfOrder && this.#isTraced(start, array, result.node, entry)) && !idle.hold(obstacle)
          )
        })
        if (ofArray) return ofArray
      }
    }
    return undefined
  }

  #leadsOf(array: State): readonly Lead[] {
    return remember(this.#leads, array, () => {
      const search = new Search(this, array, new Set())
      const own = search
        .mentionsOfArray()
        .map((start) => ({ start, obstacles: once(() => search.follow([start])) }))
      if (array.owner.kind !== 'prop' || array.parent?.parent) return own
      // A prop is also whatever each parent passes.
      const passed = passedAs(String(array.step), this.linted, this.files).flatMap((source) =>
        'reason' in source ? { start: source, obstacles: () => [source] } : this.#leadsOf(source),
      )
      return [...own, ...passed]
    })
  }

  /** Where the code around the call reads this very array, the entry's trial run has seen it. */
  #isTraced(start: Flow | Obstacle, array: State, call: Node, entry: Entry): boolean {
    const file = this.linted
    if (!('node' in start) || start.file !== file || !contains(entry.node, start.node)) return false
    const around = enclosingFunction(start.node)
    return (
      (!around || contains(around, call)) &&
      file.references.partAround(start.node) === file.references.partAround(call) &&
      file
        .valueAt(start.node)
        .every(
          (atom) =>
            !isState(atom) || atom.owner !== array.owner || relate(atom, array) !== undefined,
        )
    )
  }

  #showsResult({ source }: Obstacle, { name }: Entry): boolean {
    return source === this.linted.source || (name !== undefined && hasWord(source.text, name))
  }
}

/** The search for the uses of one array. */
export class Search {
  readonly #all: Searches
  readonly #array: State
  readonly #mended: ReadonlySet<Node>
  /** The last name on the way to the array, and the steps from there. */
  readonly #name: string | undefined
  readonly #path: readonly Access[]

  constructor(all: Searches, array: State, mended: ReadonlySet<Node>) {
    this.#all = all
    this.#array = array
    this.#mended = mended
    const steps = pathOf(array)
    const last = steps.findLastIndex((step) => typeof step === 'string' && !isIndex(step))
    const name = steps[last]
    this.#name = typeof name === 'string' && !steps.includes(BELOW) ? name : undefined
    this.#path = steps.slice(last + 1).map(() => ELEMENT)
  }

  follow(first: Next): Obstacle[] {
    const obstacles: Obstacle[] = []
    const seen = new Map<Node, Set<string>>()
    const pending = [...first]
    for (const next of pending) {
      if (!('node' in next)) {
        obstacles.push(next)
        if (next.reason === 'shown') continue
        break
      }
      const visits = remember(seen, next.node, () => new Set())
      const visit = [next.role, ...next.path.map(String)].join()
      if (visits.has(visit)) continue
      visits.add(visit)
      const isPastBound = --this.#all.usesLeft < 0 || next.path.length > MAX_PATH_LENGTH
      for (const use of isPastBound ? stop(next, 'bound') : usesOf(next, this)) pending.push(use)
    }
    return obstacles
  }

  mentionsOfArray(): Next {
    const file = this.#all.linted
    const flow: Flow = { file, node: file.source.program, role: 'array', path: this.#path }
    const name = this.#name
    if (name === undefined) return stop(flow, 'unseen')
    // `this[list].splice(index, 1)`
    const byKey = this.#inFiles(name, flow, (other) =>
      other.file.references.dynamicMembers
        .filter(({ object }) => other.file.valueAt(object).some((atom) => this.#isParent(atom)))
        .map((node) => ({ ...other, node })),
    )
    // Below the top, the array may have come from anywhere.
    const { owner, parent } = this.#array
    const home = parent?.parent ? undefined : owner.source && this.#all.files.open(owner.source)
    return [...this.#named(name, { ...flow, file: home ?? file }, home !== undefined), ...byKey]
  }

  /** Goes on wherever the project reads a member of this name. */
  members(name: string | undefined, flow: Flow): Next {
    if (name === undefined) return stop(flow, 'unseen')
    // The search began with those.
    if (flow.role === 'array' && name === this.#name && flow.path.length === this.#path.length)
      return HARMLESS
    return this.#named(name, flow, flow.file.stores.length === 0)
  }

  /** Another file gets at the members of a single-file component only through its instance. */
  #named(name: string, flow: Flow, isOfComponent: boolean): Next {
    const isPrivate = isOfComponent && flow.file.source.path.endsWith('.vue')
    return this.#inFiles(name, flow, ({ file }) => {
      if (!isPrivate || file === flow.file) return this.mentionsIn(file, name, flow)
      return this.mentionsIn(file, name, flow).filter(isThroughInstance)
    })
  }

  mentionsIn(file: SourceFile, name: string, flow: Flow): Next {
    const isArray = flow.path.length === 0 && (flow.role === 'array' || flow.role === 'result')
    const counts = (node: Node): boolean =>
      !isArray ||
      file.machine.heap.unref(file.valueAt(node)).some((atom) =>
        // In Vuex a getter may share its name with a piece of state.
        atom.kind === 'unknown' && flow.role === 'result'
          ? !isOfState(node)
          : this.#mayBeArray(atom),
      )
    return membersNamed(name, { ...flow, file }, counts, this)
  }

  importers(name: string, flow: Flow): Next {
    if (name === 'default') return stop(flow, 'unseen')
    return this.#inFiles(name, flow, (other) => importsNamed(name, other, this))
  }

  component(tag: string, file: SourceFile): SourceFile | undefined {
    return this.#all.files.component(tag, file)
  }

  parameterOf({ node, scope }: Closure, position: number): Pick<Flow, 'file' | 'node'> | undefined {
    const file = this.#all.files.open(scope.source)
    const parameter = parametersOf(node)[position]
    if (!file || !parameter || file.references.named('arguments').length > 0) return undefined
    const own = file.source === scope.source ? parameter : nodeLike(file.source.program, parameter)
    return own && { file, node: own }
  }

  readersOf({ file, node }: Getter): Next {
    const name = keyName(node.key, node.computed) ?? stringOf(file.valueAt(node.key))
    return this.members(name, { file, node, role: 'copy', path: [] })
  }

  /** A variable that holds the array itself, and not what some `computed` makes of it. */
  isHeldBy({ callee }: TSESTree.CallExpression): boolean {
    return this.#array.isCached || lastName(callee) !== 'computed'
  }

  isMended(call: Node): boolean {
    return this.#mended.has(call)
  }

  isArrayName(name: string | undefined): boolean {
    return name === this.#name
  }

  isOtherState(file: SourceFile, node: Node): boolean {
    return file.valueAt(node).some((atom) => isState(atom) && !this.isArrayName(String(atom.step)))
  }

  /** `Math.max(...rows)` and `console.log(rows)` */
  ignoresOrder(file: SourceFile, callee: Node): boolean {
    const root = rootOf(callee)
    return root.type === 'Identifier' && !file.references.homeOf(root) && isBlindToOrder(root.name)
  }

  #inFiles(word: string, flow: Flow, look: (flow: Flow) => Next): Next {
    const { files, linted } = this.#all
    // No other file can import text that is not saved.
    const isShared = linted.project.isSaved || !linted.defines(this.#array.owner)
    // Below the top of a store, the array may be another store's too.
    const { owner, parent } = this.#array
    const isApart = flow.path.length === 0 && owner.kind === 'pinia' && !parent?.parent
    const isOfOtherStore = (path: string, text: string): boolean =>
      isApart &&
      path !== owner.source?.path &&
      path !== flow.file.source.path &&
      isOnlyOwn(word, path, text)
    return files
      .mentioning(word, isShared, isOfOtherStore)
      .flatMap((file) => ('reason' in file ? file : look({ ...flow, file })))
  }

  /** Below the top of a store, an action may have put one object under two paths. */
  #mayBeArray(atom: Atom): boolean {
    if (!isState(atom)) return atom.kind === 'unknown'
    return this.#array.parent?.parent !== undefined || !areDistinct(atom.owner, this.#array.owner)
  }

  #isParent(atom: Atom): boolean {
    const named = lineageOf(this.#array).findLast(({ step }) => step === this.#name)
    return (
      isState(atom) && atom.step === named?.parent?.step && !areDistinct(atom.owner, named.owner)
    )
  }
}

/** Each file has its own values, so owners are told apart by their ids and their files. */
function areDistinct(left: Owner, right: Owner): boolean {
  const isOwn = ({ kind }: Owner): boolean =>
    kind === 'pinia' || kind === 'component' || kind === 'module'
  return (
    isOwn(left) &&
    isOwn(right) &&
    (left.name !== right.name || left.source?.path !== right.source?.path)
  )
}

/** `this.$refs.list.rows`, or `list.value.rows` on a template ref. */
function isThroughInstance(mention: Flow | Obstacle): boolean {
  const path = 'node' in mention ? spell(mention.node) : undefined
  return path !== undefined && /\$(refs|parent|root|children)\b|\.value\./.test(path)
}

function isOfState(mention: Node): boolean {
  return mention.type === 'MemberExpression' && lastName(mention.object) === 'state'
}
