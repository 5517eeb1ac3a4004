// The words and places of reports.
import { basename, relative } from 'node:path'
import type { TSESTree } from '@typescript-eslint/utils'
import { type Finding, methodCallee } from '../analysis/findings.ts'
import type { Effect } from '../domain/runtime.ts'
import type { Entry } from '../entries/entry.ts'
import type { SourceFile } from '../entries/file.ts'
import { COMMIT } from '../libraries/vuex-store.ts'
import {
  type Node,
  type Source,
  borrowedBy,
  endOf,
  lastName,
  lineAt,
  startOf,
  unwrap,
  writtenBy,
} from '../syntax/nodes.ts'
import { parentOf } from '../syntax/parents.ts'
import { describeState } from './describe-state.ts'

const MAX_QUOTED_LENGTH = 50
const MAX_NAMED_CALLS = 3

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
  if (node.type === 'MemberExpression' && effect.builtin) return node.object
  if (node.type !== 'CallExpression') return writtenBy(node)
  const receiver = effect.kind === 'clone' ? undefined : methodCallee(effect)?.object
  return receiver ?? node.arguments[0] ?? node.callee
}

export function locate(source: Pick<Source, 'path' | 'text'>, offset: number, cwd: string): string {
  const path = relative(cwd, source.path).replaceAll('\\', '/')
  return `${path.startsWith('..') ? basename(path) : path}:${lineAt(source, offset)}`
}

/** "`load` → `request`", with the middle left out of a long path. */
function describeCalls({ site, traces: [{ effect, via }] }: Finding): string {
  const [call, ...inner] = via
  const callee =
    site.node.type === 'CallExpression' && !call?.isCallback ? site.node.callee : undefined
  const first =
    (callee && lastName(callee)) ??
    call?.callee.name ??
    quote(callee ?? site.node, site.scope.source)
  const last = effect.builtin?.name === COMMIT && call ? ['commit'] : []
  const names = [
    ...new Set([first, ...inner.flatMap(({ callee }) => callee.name ?? []), ...last]),
  ].map((name) => `\`${name}\``)
  if (names.length > MAX_NAMED_CALLS) names.splice(1, names.length - 2, '…')
  return names.join(' → ')
}

/** What messages may use. */
export function describe(
  finding: Finding,
  file: SourceFile,
  cwd: string,
): Record<'entry' | 'method' | 'target' | 'state' | 'calls' | 'origin' | 'action', string> {
  const [{ effect, via }] = finding.traces
  const { node, scope } = effect.site
  const target = targetOf(effect)
  return {
    entry: describeEntry(finding.entry),
    method: effect.builtin?.name.split('.').at(-1) ?? '',
    target: quote(target, scope.source),
    state: effect.state
      ? describeState(effect.state, target, via.length === 0 ? file : undefined)
      : '',
    calls: describeCalls(finding),
    action: quote('callee' in node ? node.callee : writtenBy(node), scope.source),
    origin: via.length > 0 ? locate(scope.source, startOf(node), cwd) : '',
  }
}
