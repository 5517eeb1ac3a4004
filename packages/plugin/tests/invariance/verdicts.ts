// Lints a case with every rule, and keeps of each report what no rewriting of the code may change.
import { join } from 'node:path'
import type { Linter } from 'eslint'
import plugin from '../../src/index.ts'
import { isSource, readTopics, type Files } from '../support/case-files.ts'
import { createLinter, parsers, preset } from '../support/lint.ts'
import { NAMESPACE } from '../support/rules.ts'
import { withProject } from '../support/scratch.ts'

export const cases = readTopics().flatMap((topic) => topic.cases)

const rules = Object.fromEntries(
  Object.keys(plugin.rules).map((name) => [`${NAMESPACE}/${name}`, 'error']),
)
const config = [...parsers, preset, { rules }] as Linter.Config[]

export function lintWithAllRules(root: string, files: Files) {
  const linter = createLinter(root, 10)
  return Object.entries(files)
    .filter(([path]) => isSource(path))
    .flatMap(([path, text]) =>
      linter.verify(text, config, join(root, path)).map((message) => ({ path, ...message })),
    )
}

/** `placeOf` spells a position in a way that the rewriting keeps. */
export function verdictsOn(
  files: Files,
  placeOf: (text: string, line: number, column: number) => number,
): Promise<string[]> {
  return withProject(files, (root) =>
    lintWithAllRules(root, files)
      .map(({ path, line, column, ruleId, message, fix }) => {
        if (!ruleId) throw new Error(`${message}\n${files[path]}`)
        const place = placeOf(files[path]!, line, column)
        return `${path}:${place} ${ruleId.split('/').at(-1)} ${fix ? 'fix' : 'nofix'}`
      })
      .sort(),
  )
}
