// The words and places of reports.
import { basename, relative } from 'node:path'
import type { TSESTree } from '@typescript-eslint/utils'
import { type Finding, methodCallee } from '../analysis/findings.ts'
import type { Effect } from '../domain/runtime.ts'
import { isOfStore, kindOf, lineageOf } from '../domain/state.ts'
import { BELOW, type State } from '../domain/values.ts'
import type { Entry } from '../entries/entry.ts'
import { OWNERS } from '../libraries/owners.ts'
import {
  type Node,
  type Source,
  borrowedBy,
  endOf,
  lastName,
  startOf,
  unwrap,
} from '../syntax/nodes.ts'
import { parentOf } from '../syntax/parents.ts'

const MAX_QUOTED_LENGTH = 60

const UNNAMED: Record<Entry['kind'], string> = {
  getter: 'This getter',
  computed: 'This computed',
  watch: 'This watch source',
  render: 'This render function',
  template: 'The template',
  function: 'This code',
  handler: 'A handler in the template',
  model: '`v-model`',
}

export function describeEntry({ kind, name }: Entry): string {
  if (name === undefined || kind === 'render' || kind === 'watch') return UNNAMED[kind]
  return `${kind.charAt(0).toUpperCase()}${kind.slice(1)} \`${name}\``
}

/** Where a report on a whole entry stands: on its name, or else on its first line. */
export function headOf({ node }: Entry): { node: Node; loc?: TSESTree.SourceLocation } {
  const parent = parentOf(node)
  if (parent?.type === 'Property') return { node: parent.key }
  const { start } = node.loc
  return { node, loc: { start, end: { line: start.line, column: start.column + 1 } } }
}

/** The name of what is called, or the target of a write. */
export function nodeOf({ traces: [{ effect, via }], site: { node } }: Finding): Node {
  if (node.type === 'AssignmentExpression') return node.left
  // `@click="shop.$reset"` is a call too.
  if (node.type === 'MemberExpression' && (effect.builtin ?? via[0])) return node.property
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return node
  const callee = borrowedBy(unwrap(node.callee)) ?? unwrap(node.callee)
  return callee.type === 'MemberExpression' ? callee.property : callee
}

/** Code on one short line. */
export function quote(node: Node, { text }: Source): string {
  const end = Math.min(endOf(node), startOf(node) + MAX_QUOTED_LENGTH * 10)
  const code = text
    .slice(startOf(node), end)
    .replace(/\s*\n\s*(?=\??\.)/g, '')
    .replace(/\s+/g, ' ')
  return code.length > MAX_QUOTED_LENGTH
    ? `${code.slice(0, MAX_QUOTED_LENGTH - 1).replace(/[\uD800-\uDBFF]$/, '')}…`
    : code
}

/** The expression whose value an effect changes or clones. */
function targetOf(effect: Effect): Node {
  const { node } = effect.site
  if (node.type === 'AssignmentExpression') return node.left
  if (node.type === 'UpdateExpression' || node.type === 'UnaryExpression') return node.argument
  if (node.type === 'MemberExpression' && effect.builtin) return node.object
  if (node.type !== 'CallExpression') return node
  const receiver = effect.kind === 'clone' ? undefined : methodCallee(effect)?.object
  return receiver ?? node.arguments[0] ?? node.callee
}

function spellPath(state: State): string {
  const steps = lineageOf(state)
    .slice(1)
    .map(({ step }) => {
      if (typeof step !== 'string') return step === BELOW ? '…' : '[…]'
      return /^\d+$/.test(step) ? `[${step}]` : `.${step}`
    })
  return steps.join('').replace(/^\./, '')
}

/** Whose the target is, and under what name, where its own spelling does not show that. */
function describeState(state: State | undefined, target: string): string {
  if (!state) return ''
  const cached = state.isReadonly ? undefined : lineageOf(state).find(({ isCached }) => isCached)
  const path = spellPath(cached ?? state)
  const isNamed = path !== '' && !path.includes('(at ')
  if (cached && isNamed)
    return `${cached === state ? '' : 'part of '}the cached result of the ${isOfStore(state) ? 'getter' : 'computed'} \`${path}\``
  const { noun } = OWNERS[kindOf(state)]
  const spelling = `.${target.replace(/\.value\b|\?|!/g, '')}`
  if (!isNamed || spelling.includes(`.${path}`, isOfStore(state) ? 1 : 0)) return noun
  return `${noun} (\`${path}\`${state.owner.name === undefined ? '' : ` of \`${state.owner.name}\``})`
}

export function locate(source: Pick<Source, 'path' | 'text'>, offset: number, cwd: string): string {
  const line = source.text.slice(0, offset).split(/\r\n?|\n/).length
  const path = relative(cwd, source.path).replaceAll('\\', '/')
  return `${path.startsWith('..') ? basename(path) : path}:${line}`
}

/** What messages may use. */
export function describe(
  { entry, site, traces: [{ effect, via }] }: Finding,
  cwd: string,
): Record<'entry' | 'method' | 'target' | 'state' | 'callee' | 'origin' | 'remedy', string> {
  const [call] = via
  const target = quote(targetOf(effect), effect.site.scope.source)
  const calleeNode =
    site.node.type === 'CallExpression' && !call?.isCallback ? site.node.callee : undefined
  return {
    entry: describeEntry(entry),
    method: effect.builtin?.name.split('.').at(-1) ?? '',
    target,
    state: describeState(effect.state, call ? '' : target),
    remedy: effect.state ? OWNERS[kindOf(effect.state)].remedy : '',
    callee:
      (calleeNode && lastName(calleeNode)) ??
      call?.callee.name ??
      quote(calleeNode ?? site.node, site.scope.source),
    origin: call ? locate(effect.site.scope.source, startOf(effect.site.node), cwd) : '',
  }
}
