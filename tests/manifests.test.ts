import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { manifest, root } from './support/run.ts'

const read = (...path) => readFileSync(join(root, ...path), 'utf8')
const manifestOf = (folder) => JSON.parse(read('packages', folder, 'package.json'))

it('the package for git installs has the dependencies of both packages', () => {
  expect(manifest.dependencies).toEqual({
    ...manifestOf('plugin').dependencies,
    ...manifestOf('config-recommended').dependencies,
  })
})

describe.each(['plugin', 'config-recommended'])('packages/%s', (folder) => {
  it("has the root's version and supported hosts", () => {
    const { version, engines, peerDependencies } = manifest
    expect(manifestOf(folder)).toMatchObject({ version, engines, peerDependencies })
  })

  it("has the root's licence", () => {
    expect(read('packages', folder, 'LICENSE')).toBe(read('LICENSE'))
  })
})
