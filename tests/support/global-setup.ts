import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pnpm, root, run } from './run.ts'

/** Packs both packages once, into a folder outside the checkout that also holds the projects. */
export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pinia-getters-')))
  const tarballs = []
  for (const folder of ['plugin', 'config-recommended']) {
    const tarball = join(scratch, `${folder}.tgz`)
    await run(join(root, 'packages', folder), [...pnpm, 'pack', '--out', tarball])
    tarballs.push(tarball)
  }
  provide('scratch', scratch)
  provide('tarballs', tarballs)
  return () => rmSync(scratch, { recursive: true, force: true })
}
