// Holds the plugin against a case. Each check returns its faults in words: none means it holds.
import { runInNewContext } from 'node:vm'
import { isDeepStrictEqual } from 'node:util'
import type { App } from './app.ts'
import { bundle } from './bundle.ts'
import { ruleOfMarker, type Case, type Files, type Marker } from './case-files.ts'
import { edited, fixFiles, lintFiles, type Report } from './lint.ts'
import { observe, type Observation } from './observe.ts'
import { staysReactive } from './reactivity.ts'
import { withProject } from './scratch.ts'
import { describeChange, visit } from './visit.ts'

export function judge({ files, markers }: Case): Promise<string[]> {
  return withProject(files, async (root) => {
    const start = await bundle(root, Object.keys(files))
    const original = await observeOrGiveUp(start)
    const untrue = checkMarkers(markers, original)
    if (untrue.length > 0) return untrue
    const reports = lintFiles(root, files)
    return [
      ...checkReports(markers, reports),
      ...checkOlderMajors(root, files, reports),
      ...(await checkSuggestions(files, reports, original)),
      ...(await checkClicks(files, markers, original)),
      ...(await checkFixes(root, files, reports, { ...original, start })),
    ]
  })
}

/** Runs a project's `subject` getter, or renders its `App` component, on real Pinia. */
export function runProject(files: Files): Promise<Observation> {
  return withProject(files, async (root) => observeOrGiveUp(await bundle(root, Object.keys(files))))
}

/** A wrong fix can turn a loop that drains an array into one that never ends. */
function observeOrGiveUp(start: () => App): Promise<Observation> {
  const app = start()
  return runInNewContext('run()', { run: () => observe(app) }, { timeout: 20_000 })
}

/** Faults of the case itself: its markers must agree with what it does when it runs. */
function checkMarkers(markers: Marker[], { error, changedState, hadEffect }: Observation) {
  const clones = markers.some(({ kind }) => kind === 'clone')
  if (error)
    return clones && error.name === 'DataCloneError' ? [] : [`bad case: it throws ${error}`]
  if (clones) return ['bad case: marked !clone, but it does not throw']
  if (markers.some(({ kind }) => kind === 'effect'))
    return hadEffect ? [] : ['bad case: marked !effect, but it has none']
  if (changedState && markers.length === 0) return ['bad case: it changes state, but has no marker']
  if (!changedState && markers.length > 0)
    return ['bad case: it has a marker, but no state changes']
  return []
}

function checkReports(markers: Marker[], reports: Report[]) {
  const matches = (marker: Marker, report: Report) =>
    marker.path === report.path &&
    marker.line === report.line &&
    ruleOfMarker[marker.kind] === report.rule
  const faults: string[] = []
  for (const marker of markers) {
    const found = reports.filter((report) => matches(marker, report))
    const fixed = found.some((report) => report.fix)
    const place = `${marker.path}:${marker.line}`
    if (found.length === 0) faults.push(`missed ${ruleOfMarker[marker.kind]} at ${place}`)
    else if (marker.fix === 'fix' && !fixed) faults.push(`no fix at ${place}`)
    else if (marker.fix !== 'fix' && fixed) faults.push(`must not be fixed at ${place}`)
    else if (marker.fix === 'manual' && found.some(({ suggestions }) => suggestions?.length))
      faults.push(`must not have a suggestion at ${place}`)
  }
  const seen = new Set<string>()
  for (const report of reports) {
    const { path, rule, line, column, endLine, endColumn, message } = report
    if (!markers.some((marker) => matches(marker, report)))
      faults.push(`false report at ${path}:${line}: ${message}`)
    const range = [path, rule, line, column, endLine, endColumn].join()
    if (seen.has(range)) faults.push(`reported twice at ${path}:${line}`)
    seen.add(range)
  }
  return faults
}

function checkOlderMajors(root: string, files: Files, reports: Report[]) {
  return ([8, 9] as const).flatMap((major) => {
    const older = lintFiles(root, files, major)
    if (isDeepStrictEqual(older, reports)) return []
    return [
      `ESLint ${major} gives ${JSON.stringify(older)}, but 10 gives ${JSON.stringify(reports)}`,
    ]
  })
}

/** A fix keeps the result and what a click does, keeps them reactive, and leaves no write that goes unreported. */
async function checkFixes(
  root: string,
  files: Files,
  reports: Report[],
  original: Observation & { start: () => App },
) {
  if (!reports.some((report) => report.fix)) return []
  const { fixed, remaining } = fixFiles(root, files)
  const findFault = async (fixedRoot: string) => {
    if (remaining.some((report) => !report.rule)) return 'breaks the syntax'
    if (remaining.some((report) => report.fix)) return 'never settles'
    if (remaining.length >= reports.length) return 'removes no report'
    const start = await bundle(fixedRoot, Object.keys(fixed))
    const { value, changedState, error } = await observeOrGiveUp(start)
    if (error) return `throws ${error}`
    if (!original.error && value !== original.value)
      return `changes the result from ${original.value} to ${value}`
    const change = describeChange(await visit(original.start()), await visit(start()))
    if (change) return change
    if (remaining.length > 0) return undefined
    if (changedState) return 'hides the report, but state still changes'
    if (await staysReactive(start)) return undefined
    // A component over a plain constant never rendered again in the first place.
    const wasStatic = start().component && !(await staysReactive(original.start))
    return wasStatic ? undefined : 'loses reactivity'
  }
  const fault = await withProject(fixed, findFault)
  const changedTexts = Object.keys(fixed).flatMap((path) =>
    fixed[path] === files[path] ? [] : fixed[path],
  )
  return fault ? [`the fix ${fault}:\n${changedTexts.join('\n')}`] : []
}

/** Applied alone, a suggestion gives code that parses, runs, and has lost a report. */
async function checkSuggestions(files: Files, reports: Report[], original: Observation) {
  const faults: string[] = []
  for (const report of reports) {
    for (const { desc, fix } of report.suggestions ?? []) {
      const { path } = report
      const text = edited(files[path]!, fix)
      const fault = await withProject({ ...files, [path]: text }, async (root) => {
        const remaining = lintFiles(root, { [path]: text })
        if (remaining.some(({ rule }) => !rule)) return 'breaks the syntax'
        if (remaining.length >= reports.filter((other) => other.path === path).length)
          return 'leaves the report'
        const { error } = await observeOrGiveUp(await bundle(root, Object.keys(files)))
        return error && !original.error ? `throws ${error}` : undefined
      })
      if (fault) faults.push(`the suggestion "${desc}" ${fault}:\n${text}`)
    }
  }
  return faults
}

/** One click for each `suggest`, on the first report that is left, clears the file and keeps the result. */
async function checkClicks(files: Files, markers: Marker[], original: Observation) {
  const wanted = markers.filter(({ fix }) => fix === 'suggest')
  const path = wanted[0]?.path
  if (!path) return []
  const lint = (text: string) =>
    withProject({ ...files, [path]: text }, (root) => lintFiles(root, { [path]: text }))
  let text = files[path]!
  for (const { line } of wanted) {
    const [first] = await lint(text)
    if (!first?.suggestions?.[0]) return [`no suggestion at ${path}:${line}:\n${text}`]
    text = edited(text, first.suggestions[0].fix)
  }
  if ((await lint(text)).length > 0) return [`the suggestions leave a report:\n${text}`]
  const { changedState, value } = await runProject({ ...files, [path]: text })
  if (changedState) return [`the suggestions hide the report, but state still changes:\n${text}`]
  return value === original.value
    ? []
    : [`the suggestions change the result from ${original.value} to ${value}:\n${text}`]
}
