import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { inject } from 'vitest'
import { manifest, run } from './run.ts'

/** A package at the version that this workspace develops against. */
export const pinned = (name) => `${name}@${manifest.devDependencies[name]}`

/** A user's project, in a new folder outside the checkout. */
export function createProject(files = {}) {
  const folder = mkdtempSync(join(inject('scratch'), 'project-'))

  const project = {
    folder,

    write(files) {
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true })
        writeFileSync(join(folder, name), typeof text === 'string' ? text : JSON.stringify(text))
      }
    },

    npmInstall: (...specs) =>
      run(folder, [
        'npm',
        'install',
        '-D',
        '--prefer-offline',
        '--no-audit',
        '--no-fund',
        ...specs,
      ]),

    /** Gives each of ESLint's messages as `file:line rule`, sorted. */
    async lint(args = [], env = {}) {
      const command = ['node_modules/eslint/bin/eslint.js', '--format=json', ...args, 'src']
      const { stdout } = await run(folder, [process.execPath, ...command], {
        statuses: [0, 1],
        env,
      })
      return JSON.parse(stdout)
        .flatMap(({ filePath, messages }) =>
          messages.map((m) => `${basename(filePath)}:${m.line} ${m.ruleId ?? m.message}`),
        )
        .sort()
    },

    /** Runs an ES module in the project, and gives the JSON that it prints. */
    async evaluate(code) {
      project.write({ 'evaluate.mjs': code })
      return JSON.parse((await run(folder, [process.execPath, 'evaluate.mjs'])).stdout)
    },
  }

  project.write({ 'package.json': { private: true, type: 'module' }, ...files })
  return project
}
