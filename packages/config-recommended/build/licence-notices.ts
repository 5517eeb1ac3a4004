import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown } from 'tsdown'

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|thirdpartynotice)/i

/** Writes the licence files of every package in the bundle into one file beside it. */
export function licenceNotices(): Rolldown.Plugin {
  return {
    name: 'licence-notices',
    generateBundle(_options, bundle) {
      const folders = Object.values(bundle)
        .flatMap((output) => (output.type === 'chunk' ? output.moduleIds : []))
        .flatMap((id) => PACKAGE_FOLDER.exec(id) ?? [])
      const notices = new Set([...new Set(folders)].map(noticeOf))
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-NOTICES.txt',
        source: [...notices].sort().join(`\n${'='.repeat(80)}\n\n`),
      })
    },
  }
}

function noticeOf(folder: string): string {
  const read = (file: string) => readFileSync(join(folder, file), 'utf8')
  const { name, version, license } = JSON.parse(read('package.json')) as Record<
    'name' | 'version' | 'license',
    string
  >
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file))
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship`)
  const texts = files.sort().map((file) => read(file).trim())
  return `${name} ${version} (${license})\n\n${texts.join('\n\n')}\n`
}
