import { fileURLToPath } from 'node:url'
import type { UserConfig } from 'tsdown'
import { licenceNotices } from './licence-notices.ts'

/** The private TypeScript parser. CommonJS, because ESLint needs it synchronously. */
export const parserBundle: UserConfig = {
  entry: fileURLToPath(new URL('../src/bundled-ts-parser.ts', import.meta.url)),
  format: 'cjs',
  minify: true,
  dts: false,
  deps: { alwaysBundle: [/./], onlyBundle: false },
  plugins: [licenceNotices()],
  checks: { legacyCjs: false, pluginTimings: false },
}
