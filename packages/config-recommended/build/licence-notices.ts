import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Rolldown } from 'tsdown'

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|thirdpartynotice)/i

interface Manifest {
  name: string
  version: string
  license: string
  dependencies?: Record<string, string>
}

/** Writes the licence files of every package in the bundle into one file beside it. */
export function licenceNotices(): Rolldown.Plugin {
  return {
    name: 'licence-notices',
    generateBundle(_options, bundle) {
      const folders = new Set(
        Object.values(bundle)
          .flatMap((output) => (output.type === 'chunk' ? output.moduleIds : []))
          .flatMap((id) => PACKAGE_FOLDER.exec(id) ?? []),
      )
      // Some packages, such as minimatch, come with their dependencies already inlined.
      for (const folder of folders) {
        for (const dependency of dependenciesOf(folder)) folders.add(dependency)
      }
      const notices = new Set([...folders].map(noticeOf))
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-NOTICES.txt',
        source: [...notices].sort().join(`\n${'='.repeat(80)}\n\n`),
      })
    },
  }
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest
}

function dependenciesOf(folder: string): string[] {
  const { resolve } = createRequire(join(folder, 'package.json'))
  return Object.keys(manifestOf(folder).dependencies ?? {}).map((name) => {
    // Not `resolve(name)`: a package need not export its manifest, nor have a CommonJS entry.
    const candidates = (resolve.paths(`${name}/package.json`) ?? []).map((path) => join(path, name))
    const found = candidates.find((candidate) => existsSync(candidate))
    if (found === undefined) throw new Error(`${name}, needed by ${folder}, is not installed`)
    return realpathSync(found)
  })
}

function noticeOf(folder: string): string {
  const { name, version, license } = manifestOf(folder)
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file))
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship`)
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').trim())
  return `${name} ${version} (${license})\n\n${texts.join('\n\n')}\n`
}
