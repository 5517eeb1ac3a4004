import { statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { Subject } from './config.ts'

export const USAGE =
  'Usage: npm run apps -- CLONES [--all] [--only TEXT] [--peer vue] [--save FILE] [--against FILE] [--labels DIR]'

export interface Options {
  /** Holds a git clone or mirror of each app, as `owner+name` or `owner+name/repo`. */
  readonly clones: string
  /** Holds `repos.tsv` and `labels.tsv`. */
  readonly labels: string
  readonly subject: Subject
  readonly all: boolean
  readonly only: string
  readonly save?: string
  readonly against?: string
}

export function readOptions(): Options {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      all: { type: 'boolean', default: false },
      only: { type: 'string', default: '' },
      peer: { type: 'string' },
      save: { type: 'string' },
      against: { type: 'string' },
      labels: { type: 'string', default: join(import.meta.dirname, '../../fixtures/apps') },
    },
  })
  const [clones] = positionals
  if (!clones || positionals.length > 1) throw new Error('Give one folder of clones.')
  if (values.peer !== undefined && values.peer !== 'vue') throw new Error('--peer takes "vue".')
  const save = values.save && fromUser(values.save)
  if (save) {
    // A bad path should not wait for the end of a long run.
    folderOf(dirname(save))
    if (isFolder(save)) throw new Error(`--save takes a file, and ${save} is a folder.`)
  }
  return {
    clones: folderOf(clones),
    labels: folderOf(values.labels),
    subject: values.peer ? 'eslint-plugin-vue' : 'strictWithFix',
    all: values.all,
    only: values.only,
    save,
    against: values.against && fromUser(values.against),
  }
}

/** npm starts scripts in the project's root, and says in `INIT_CWD` where the user was. */
function fromUser(path: string): string {
  return resolve(process.env.INIT_CWD ?? '', path)
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false
}

function folderOf(path: string): string {
  const folder = fromUser(path)
  if (!isFolder(folder)) throw new Error(`${folder} is not a folder.`)
  return folder
}
