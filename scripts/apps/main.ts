// Lints real apps, and holds the reports against their labels. Ends with 1 after a crash.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type ClonedApp, findClones, unpack } from './clones.ts'
import { loadConfig } from './config.ts'
import { readApps } from './labels.ts'
import { lintApp, type LintedFile } from './lint.ts'
import { type Options, readOptions, USAGE } from './options.ts'
import { compare, load, save } from './saved.ts'
import { score } from './score.ts'
import { countReports, listFindings, tabulateLines } from './summary.ts'

function selectApps({ all, clones, labels, only }: Options): ClonedApp[] {
  const apps = readApps(labels).filter(
    (app) => app.repo.includes(only) && (all || app.labels.length > 0),
  )
  if (apps.length === 0) throw new Error(`No app to lint has "${only}" in its name.`)
  return findClones(clones, apps)
}

async function lintApps(
  apps: ClonedApp[],
  { all, subject }: Options,
  scratch: string,
): Promise<LintedFile[]> {
  const config = await loadConfig(subject)
  const files: LintedFile[] = []
  for (const [index, app] of apps.entries()) {
    console.error(`App ${index + 1} of ${apps.length}: ${app.repo}`)
    const folder = join(scratch, String(index))
    const sources = unpack(app, folder)
    const labelled = [...new Set(app.labels.map(({ path }) => path))]
    const absent = labelled.find((path) => !sources.includes(path))
    if (absent) throw new Error(`${app.repo} lacks the labelled file ${absent} at ${app.commit}.`)
    files.push(...(await lintApp(app.repo, folder, all ? sources : labelled, config)))
  }
  return files
}

async function main(scratch: string): Promise<void> {
  const options = readOptions()
  const before = options.against ? load(options.against) : undefined
  const apps = selectApps(options)
  const files = await lintApps(apps, options, scratch)
  const labels = apps.flatMap((app) => app.labels)
  const reports = files.flatMap((file) => file.reports)
  const result = score(options.subject, labels, reports)

  const scope = options.all ? 'all files' : 'labelled files'
  const sections = [
    listFindings(files, result),
    [`${options.subject}; apps: ${apps.length}; ${scope}: ${files.length}`],
    tabulateLines(result),
    countReports(files, result),
    before ? compare(before, files) : [],
  ].filter((lines) => lines.length > 0)
  console.log(sections.map((lines) => lines.join('\n')).join('\n\n'))
  if (options.save) save(options.save, files)
  if (files.some(({ crash }) => crash)) process.exitCode = 1
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pinia-getters-apps-')))
try {
  await main(scratch)
} catch (error) {
  console.error(error instanceof Error ? error.message : error)
  console.error(USAGE)
  process.exitCode = 2
} finally {
  rmSync(scratch, { recursive: true })
}
