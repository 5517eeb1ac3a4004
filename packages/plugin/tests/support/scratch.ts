// Puts a project on disk, where the bundler and the plugin can follow its imports.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import type { Files } from './case-files.ts'

export async function withProject<T>(files: Files, use: (root: string) => T | Promise<T>) {
  // The temporary folder is a symbolic link on macOS, and resolvers answer with real paths.
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'pinia-getters-')))
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true })
      writeFileSync(join(root, path), text)
    }
    return await use(root)
  } finally {
    rmSync(root, { recursive: true })
  }
}
