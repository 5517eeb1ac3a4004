// npm installs a git URL as one package and does not see the workspace, so the root builds the
// preset and the plugin into a package of its own. `npm run build` does not use this file.
import { resolve } from 'node:path'
import { defineConfig } from 'tsdown'
import { parserBundle } from './packages/config-recommended/build/parser-bundle.ts'

const outDir = 'dist/lib'
const plugin = 'packages/plugin/src/index.ts'

export default defineConfig([
  {
    entry: { index: 'packages/config-recommended/src/index.ts', plugin },
    alias: { 'eslint-plugin-pinia-getters-no-array-mutations': resolve(plugin) },
    outDir,
    dts: true,
    fixedExtension: false,
    // Each rule links to `../docs/rules`, seen from the built file.
    copy: [{ from: 'packages/plugin/docs', to: 'dist' }],
  },
  { ...parserBundle, outDir },
])
