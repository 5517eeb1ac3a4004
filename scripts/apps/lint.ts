import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ESLint, type Linter } from 'eslint'
import type { Place } from './labels.ts'

export interface Report extends Place {
  readonly column: number
  readonly endLine: number
  readonly endColumn: number
  /** Without the name of its plugin. */
  readonly rule: string
  readonly messageId?: string
  readonly message: string
  readonly fix?: Linter.LintMessage['fix']
}

export interface LintedFile {
  readonly repo: string
  readonly path: string
  readonly reports: readonly Report[]
  readonly syntaxError?: string
  readonly crash?: string
}

export async function lintApp(
  repo: string,
  folder: string,
  paths: readonly string[],
  config: Linter.Config[],
): Promise<LintedFile[]> {
  const eslint = new ESLint({
    cwd: folder,
    // Loading the app's config would run its code.
    overrideConfigFile: true,
    overrideConfig: config,
    // Its comments name rules that are not loaded here, and switch off those of the peer.
    allowInlineConfig: false,
    warnIgnored: false,
  })
  const files: LintedFile[] = []
  // One at a time, so that a crash costs one file.
  for (const path of paths) {
    const text = readFileSync(join(folder, path), 'utf8')
    try {
      const [result] = await eslint.lintText(text, { filePath: path })
      const messages = result?.messages ?? []
      const reports = messages.flatMap((message) => toReport(repo, path, message) ?? [])
      files.push({ repo, path, reports, syntaxError: messages.find(({ fatal }) => fatal)?.message })
    } catch (error) {
      files.push({ repo, path, reports: [], crash: String(error) })
    }
  }
  return files
}

function toReport(repo: string, path: string, found: Linter.LintMessage): Report | undefined {
  const {
    ruleId,
    line,
    column,
    endLine = line,
    endColumn = column,
    messageId,
    message,
    fix,
  } = found
  if (ruleId === null) return undefined
  const rule = ruleId.slice(ruleId.lastIndexOf('/') + 1)
  return { repo, path, line, column, endLine, endColumn, rule, messageId, message, fix }
}
