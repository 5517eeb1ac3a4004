// The properties. Each check returns its faults in words: none means the program holds.
import { tmpdir } from 'node:os'
import { edited, fixFiles, lintFiles, type Report } from '../support/lint.ts'
import { placeOf, type Program } from './programs.ts'
import { runEveryWay } from './run.ts'

type Runs = Awaited<ReturnType<typeof runEveryWay>>

/** A program imports no file of its own, so nothing is written there. */
const root = tmpdir()

export const reportsOn = ({ path, source }: Program) => lintFiles(root, { [path]: source })

export async function checkProgram(program: Program): Promise<string[]> {
  const runs = await runEveryWay(program, program.probed)
  const untrue = checkRuns(runs)
  if (untrue.length > 0) return untrue

  const reports = reportsOn(program)
  const reported = new Set(reports.map(({ line, rule }) => placeOf(line, rule)))
  const hit = new Set(runs.flatMap(({ hits }) => [...hits]))
  return [
    ...[...hit].filter((place) => !reported.has(place)).map((place) => `missed: ${place}`),
    ...[...reported].filter((place) => !hit.has(place)).map((place) => `false report: ${place}`),
    ...(reports.some(({ fix }) => fix) ? await checkFix(program, runs) : []),
    ...(await checkSuggestions(program, reports)),
  ]
}

/** Faults of the generator, not of the plugin. */
export function checkRuns(runs: Runs): string[] {
  return runs.flatMap(({ assignment, error, changedState, hits }) => {
    const when = `with ${JSON.stringify(assignment)}`
    if (error) return `bad program: ${when} it throws ${error}`
    return changedState && hits.size === 0
      ? `bad program: ${when} state changes past every probe`
      : []
  })
}

async function checkFix(program: Program, before: Runs): Promise<string[]> {
  const { fixed, remaining } = fixFiles(root, { [program.path]: program.source })
  const source = fixed[program.path]!
  const fault = (what: string) => [`the fix ${what}:\n${source}`]
  if (remaining.some(({ rule }) => !rule)) return fault('breaks the syntax')
  if (remaining.some(({ fix }) => fix)) return fault('never settles')

  const after = await runEveryWay(program, source)
  for (const [index, { assignment, error, value, changedState }] of after.entries()) {
    const when = `with ${JSON.stringify(assignment)}`
    const expected = before[index]!.value
    if (error) return fault(`throws ${error} ${when}`)
    if (value !== expected) return fault(`changes the result from ${expected} to ${value} ${when}`)
    if (changedState && remaining.length === 0)
      return fault(`leaves no report, but state changes ${when}`)
  }
  return []
}

/** Each suggestion, applied alone, removes a report, runs, and hides no change. */
async function checkSuggestions(program: Program, reports: Report[]): Promise<string[]> {
  const fixes = reports.flatMap(({ suggestions = [] }) => suggestions.map(({ fix }) => fix))
  for (const source of new Set(fixes.map((fix) => edited(program.source, fix)))) {
    const fault = (what: string) => [`a suggestion ${what}:\n${source}`]
    const remaining = reportsOn({ ...program, source })
    if (remaining.some(({ rule }) => !rule)) return fault('breaks the syntax')
    if (remaining.length >= reports.length) return fault('removes no report')
    for (const { assignment, error, changedState } of await runEveryWay(program, source)) {
      const when = `with ${JSON.stringify(assignment)}`
      if (error) return fault(`throws ${error} ${when}`)
      if (changedState && remaining.length === 0)
        return fault(`leaves no report, but state changes ${when}`)
    }
  }
  return []
}
