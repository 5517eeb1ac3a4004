// Lints the slowest files one at a time, again and again, as an editor does. Prints the results of each pass.
import { readFileSync } from 'node:fs'
import { ESLint } from 'eslint'
import config from './config.ts'
import { sum } from './measurement.ts'

const PASSES = 5
const FILES = 30

const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: config,
  allowInlineConfig: false,
  stats: true,
})
const ruleTimeOf = ({ stats }: ESLint.LintResult) =>
  sum(Object.values(stats?.times.passes[0]?.rules ?? {}).map(({ total }) => total))

const parsed = (await eslint.lintFiles('.'))
  .filter((result) => result.fatalErrorCount === 0)
  .sort((a, b) => ruleTimeOf(b) - ruleTimeOf(a))
  .slice(0, FILES)
const passes: ESLint.LintResult[][] = []
while (passes.length < PASSES) {
  const results: ESLint.LintResult[] = []
  for (const { filePath } of parsed)
    results.push(...(await eslint.lintText(readFileSync(filePath, 'utf8'), { filePath })))
  passes.push(results)
}
console.log(JSON.stringify(passes))
