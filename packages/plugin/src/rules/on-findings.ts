import { isAbsolute, resolve } from 'node:path'
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { Analysis, type Results } from '../analysis/analysis.ts'
import { type Finding, type Trace, distinctPlaces, withTraces } from '../analysis/findings.ts'
import type { Effect } from '../domain/runtime.ts'
import { kindOf } from '../domain/state.ts'
import type { OwnerKind } from '../domain/values.ts'
import { Candidates } from '../entries/candidates.ts'
import { SourceFile } from '../entries/file.ts'
import { Project } from '../modules/project.ts'
import { Workspace, isSingleRun } from '../modules/workspace.ts'
import { once, remember } from '../syntax/collections.ts'
import type { Node } from '../syntax/nodes.ts'
import { publishCounts } from './counts.ts'
import { describeEntry, headOf } from './describe.ts'
import { isAccepted } from './select/accepted.ts'
import { readSettings } from './settings.ts'
import { isDisabledInTemplate, watchTemplateComments } from './template-comments.ts'

type Context<MessageId extends string> = TSESLint.RuleContext<
  MessageId | 'tooComplex',
  readonly unknown[]
>

export type Report<MessageId extends string> = TSESLint.ReportDescriptor<MessageId> & {
  node: TSESTree.Node
}

export const TOO_COMPLEX = {
  tooComplex:
    '{{entry}} is too large or too deeply nested to be checked in full, so a change to state may be missed. Split it up.',
}

/** What a rule reports. */
export interface Selection {
  readonly entries: (analysis: Analysis) => Results
  readonly effects: readonly Effect['kind'][]
  /** Without any, it need not be state. */
  readonly owners?: readonly OwnerKind[]
  /** It leaves a change to any rule of a lower rank that is on and reports it. */
  readonly rank?: 1 | 2
  readonly allow?: readonly string[]
  readonly except?: (trace: Trace, finding: Finding, file: SourceFile) => boolean
}

/** What the rules share about one file. The first rule to meet the file collects its candidates. */
interface Shared {
  readonly analysis: Analysis
  /** The entries that some rule has called too complex. */
  readonly warned: Set<Node>
  readonly selections: Selection[]
  /** How many rules have yet to report. */
  waiting: number
}

const workspace = new Workspace({ isSingleRun: isSingleRun(process.argv) })
const files = new WeakMap<TSESTree.Program, Shared>()

/** Reports the findings that a rule selects, once ESLint has been through the file. */
export function onFindings<MessageId extends string>(
  context: Context<MessageId>,
  selection: Selection,
  reportOf: (finding: Finding, file: SourceFile) => Report<MessageId>,
): TSESLint.RuleListener {
  const { ast: program } = context.sourceCode
  // The rules also meet the trees of Markdown, JSON and CSS.
  if ((program.type as string) !== 'Program') return {}
  const isFirst = !files.has(program)
  const shared = remember(files, program, () => share(context))
  const { analysis } = shared
  const listeners = isFirst ? analysis.file.candidates.listeners() : {}
  shared.waiting++
  shared.selections.push(selection)
  analysis.file.recordsEffects ||= selection.effects.includes('external')

  listeners['Program:exit'] = () => {
    files.delete(program)
    const results = selection.entries(analysis)
    if (results.findings.length + results.unfinished.length > 0) {
      const reports = unclaimed(select(results, selection, analysis.file), selection, shared).map(
        (finding) => reportOf(finding, analysis.file),
      )
      for (const report of [...reports, ...tooComplex(results, shared)])
        if (!isDisabledInTemplate(context, report.node)) context.report(report)
    }
    if (--shared.waiting === 0) publishCounts(analysis)
  }
  return listeners
}

function select(
  { findings }: Results,
  { allow = [], effects, except, owners }: Selection,
  file: SourceFile,
): Finding[] {
  const selected = withTraces(findings, (trace, finding) => {
    const { kind, state } = trace.effect
    return (
      effects.includes(kind) &&
      (!owners || (state !== undefined && owners.includes(kindOf(state)))) &&
      !trace.names.some((name) => allow.includes(name)) &&
      !isAccepted(trace, finding, file) &&
      !except?.(trace, finding, file)
    )
  })
  return distinctPlaces(selected)
}

function unclaimed(
  findings: Finding[],
  selection: Selection,
  { analysis, selections }: Shared,
): Finding[] {
  if (findings.length === 0) return findings
  // A clone that throws is a fault of its own, beside a change.
  const isForEffects = selection.effects.includes('external')
  const claimed = new Set(
    selections
      .filter(
        (other) =>
          (other.rank ?? 0) < (selection.rank ?? 0) &&
          (isForEffects || !other.effects.includes('clone')),
      )
      .flatMap((other) => select(other.entries(analysis), other, analysis.file))
      .flatMap(({ site, traces }) => [
        site.node,
        ...(selection.owners ? [] : traces.map(({ effect }) => effect.site.node)),
      ]),
  )
  return findings.filter(({ site }) => !claimed.has(site.node))
}

function tooComplex({ unfinished }: Results, { analysis, warned }: Shared): Report<'tooComplex'>[] {
  return unfinished.flatMap((entry) => {
    // Once the budget of the file is gone, every later entry is cut. One report says so.
    if (warned.has(entry.node) || (warned.size > 0 && analysis.file.machine.isExhausted)) return []
    warned.add(entry.node)
    return { ...headOf(entry), messageId: 'tooComplex', data: { entry: describeEntry(entry) } }
  })
}

function share({ cwd, physicalFilename: path, settings, sourceCode }: Context<string>): Shared {
  const { aliases, vueVersion } = readSettings(settings)
  watchTemplateComments(sourceCode.ast)
  const source = {
    path: isAbsolute(path) ? path : resolve(cwd, path),
    text: sourceCode.text,
    program: sourceCode.ast,
  }
  const file = new SourceFile(
    source,
    new Candidates(source),
    () => new Project(source, workspace.viewFor(cwd, aliases), { vueVersion }),
  )
  const selections: Selection[] = []
  const owners = once(() =>
    selections.flatMap(({ effects, owners = [] }) => (effects.includes('write') ? owners : [])),
  )
  return { analysis: new Analysis(file, owners), warned: new Set(), selections, waiting: 0 }
}
