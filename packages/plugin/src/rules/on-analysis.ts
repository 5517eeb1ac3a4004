import { isAbsolute, resolve } from 'node:path'
import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { type Analysis, analyze } from '../analysis/analysis.ts'
import { Candidates } from '../analysis/candidates.ts'
import { CLUES, type SectionName } from '../analysis/clues.ts'
import type { Section } from '../analysis/runner.ts'
import { type ValidSettings, readSettings } from '../analysis/settings.ts'
import { Project } from '../modules/project.ts'
import { describeEntry, headOf } from './describe.ts'
import { isDisabledInTemplate } from './template-comments.ts'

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

/** The analyses of the files being linted. The first rule to meet a file starts one. */
const analyses = new WeakMap<TSESTree.Program, Analysis>()

/** Makes the reports of a rule from one section of the shared analysis, once the file has been seen. */
export function onAnalysis<MessageId extends string>(
  context: Context<MessageId>,
  name: SectionName,
  reportsOf: (section: Section, analysis: Analysis, settings: ValidSettings) => Report<MessageId>[],
): TSESLint.RuleListener {
  const { ast: program, text } = context.sourceCode
  // The rules also meet the trees of Markdown, JSON and CSS.
  if ((program.type as string) !== 'Program') return {}
  const settings = readSettings(context.settings)

  const { cwd, physicalFilename: file } = context
  const source = { path: isAbsolute(file) ? file : resolve(cwd, file), text, program }
  if (!CLUES[name](source)) return {}

  let listeners: TSESLint.RuleListener = {}
  let analysis = analyses.get(program)
  if (!analysis) {
    const candidates = new Candidates(program)
    analyses.set(
      program,
      (analysis = analyze(source, candidates, new Project(source, settings.aliases, cwd))),
    )
    listeners = candidates.listeners()
  }

  return {
    ...listeners,
    'Program:exit'() {
      analyses.delete(program)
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
    },
  }
}
