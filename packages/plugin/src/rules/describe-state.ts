// Why a target is state, where its own spelling does not show that.
import { isIndex } from '../domain/keys.ts'
import { isOfStore, isSamePath, kindOf, lineageOf, pathOf } from '../domain/state.ts'
import { BELOW, type State, isState } from '../domain/values.ts'
import type { SourceFile } from '../entries/file.ts'
import { OWNERS } from '../libraries/owners.ts'
import { type Node, lastName, lineAt, rootOf, spell, startOf, unwrap } from '../syntax/nodes.ts'
import { parentOf } from '../syntax/parents.ts'

/** With `file`, the target stands in the reported code, and may get a word on where it comes from. */
export function describeState(state: State, target: Node, file: SourceFile | undefined): string {
  const row = OWNERS[kindOf(state)]
  const noun = (isUnproxied(state) && row.plainNoun) || row.noun
  const cached = state.isReadonly ? undefined : lineageOf(state).find(({ isCached }) => isCached)
  const name = nameOfState(cached ?? state)
  if (name === undefined) return noun
  if (cached)
    return `${cached === state ? '' : 'part of '}the cached result of the ${isOfStore(state) ? 'getter' : 'computed'} \`${spellPath(cached)}\``

  // A store's `tasks` is plain as `shop.tasks`, and a ref's as `tasks.value` too.
  const spelling = `.${spell(target)?.replaceAll('.value', '') ?? ''}`
  if (spelling.includes(`.${spellPath(state)}`, isOfStore(state) ? 1 : 0)) return noun
  const origin = file && originOf(state, target, file)
  return `${noun} (${origin ?? name})`
}

/** What is behind `markRaw` or `shallowRef`. */
const isUnproxied = ({ parent, reactivity, step }: State): boolean =>
  parent !== undefined && (step === BELOW ? isUnproxied(parent) : reactivity === 'plain')

function spellPath(state: State): string {
  const steps = pathOf(state).map((step) => {
    if (typeof step !== 'string') return step === BELOW ? '…' : '[…]'
    return isIndex(step) ? `[${step}]` : `.${step}`
  })
  return steps.join('').replace(/^\./, '')
}

function nameOfState(state: State): string | undefined {
  const path = spellPath(state)
  if (path === '' || path.includes('(at ')) return undefined
  const { name } = state.owner
  return `\`${path}\`${name === undefined ? '' : ` of the store \`${name}\``}`
}

/** The declaration or the assignment that gives the target's variable its state. */
function originOf(state: State, target: Node, file: SourceFile): string | undefined {
  const { references, source } = file
  const root = rootOf(target)
  const [, member] = spell(target)?.split(/[.[]/) ?? []
  const name = root.type === 'Identifier' ? root.name : member
  if (name === undefined) return undefined

  const mentions =
    root.type === 'Identifier' && references.homeOf(root)
      ? references.mentionsOf(root)
      : references
          .named(name)
          .flatMap(({ parent }) => (parent && spell(parent) === `this.${name}` ? parent : []))
  for (const value of mentions.slice(0, MAX_MENTIONS).flatMap((node) => valueGivenTo(node) ?? [])) {
    const held = file.machine.heap
      .unref(file.valueAt(value))
      .find((atom) => isState(atom) && lineageOf(state).some((link) => isSamePath(link, atom)))
    const what = held && isState(held) && nameOfState(held)
    // `const rows = ref([])` is where the state is made, and needs no explaining.
    const isMadeHere =
      held && isState(held) && held.step === name && value.type === 'CallExpression'
    if (what && !isMadeHere)
      return `\`${name}\` holds ${what} since line ${lineAt(source, startOf(value))}`
  }
  return undefined
}

const MAX_MENTIONS = 50

function valueGivenTo(variable: Node): Node | undefined {
  const parent = parentOf(variable)
  if (parent?.type === 'MemberExpression' && lastName(parent) === 'value')
    return valueGivenTo(parent)
  if (parent?.type === 'VariableDeclarator' && parent.id === variable)
    return parent.init ?? undefined
  return parent?.type === 'AssignmentExpression' && unwrap(parent.left) === variable
    ? parent.right
    : undefined
}
