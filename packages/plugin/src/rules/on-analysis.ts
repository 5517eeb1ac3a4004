import { isAbsolute, resolve } from 'node:path'
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { type Analysis, FROM_CANDIDATES, type SectionName, analyze } from '../analysis/analysis.ts'
import { Candidates } from '../analysis/candidates.ts'
import type { Section } from '../analysis/runner.ts'
import { type ValidSettings, readSettings } from '../analysis/settings.ts'
import { Project } from '../modules/project.ts'
import type { Source } from '../syntax/nodes.ts'
import { describeEntry, headOf } from './describe.ts'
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

interface Shared {
  readonly source: Source
  readonly candidates: Candidates
  analysis?: Analysis
}

/** What the rules share about each file being linted. The first rule to meet a file collects. */
const files = new WeakMap<TSESTree.Program, Shared>()

/** Makes the reports of a rule from one section of the shared analysis, once the file has been seen. */
export function onAnalysis<MessageId extends string>(
  context: Context<MessageId>,
  name: SectionName,
  reportsOf: (section: Section, analysis: Analysis, settings: ValidSettings) => Report<MessageId>[],
): TSESLint.RuleListener {
  const { ast: program } = context.sourceCode
  // The rules also meet the trees of Markdown, JSON and CSS.
  if ((program.type as string) !== 'Program') return {}
  const settings = readSettings(context.settings)

  const known = files.get(program)
  const shared = known ?? share(context)
  const { candidates, source } = shared
  const listeners = known ? {} : candidates.listeners()

  listeners['Program:exit'] = () => {
    files.delete(program)
    if (candidates.isEmpty && FROM_CANDIDATES.has(name)) return
    const analysis = (shared.analysis ??= analyze(
      source,
      candidates,
      () => new Project(source, settings.aliases, context.cwd),
    ))
    const section = analysis[name]()
    if (section.findings.length + section.unfinished.length === 0) return
    const unfinished = section.unfinished.splice(0).map((entry) => ({
      ...headOf(entry),
      messageId: 'tooComplex' as const,
      data: { entry: describeEntry(entry) },
    }))
    for (const report of [...reportsOf(section, analysis, settings), ...unfinished]) {
      if (!isDisabledInTemplate(context, report.node)) context.report(report)
    }
  }
  return listeners
}

function share({
  cwd,
  physicalFilename: file,
  sourceCode: { ast: program, text },
}: Context<string>): Shared {
  const source = { path: isAbsolute(file) ? file : resolve(cwd, file), text, program }
  const shared = { source, candidates: new Candidates(source) }
  files.set(program, shared)
  watchTemplateComments(program)
  return shared
}
