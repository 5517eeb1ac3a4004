import { defineConfig } from 'tsdown'
import { parserBundle } from './build/parser-bundle.ts'

export default defineConfig([
  {
    entry: 'src/index.ts',
    // The manifest names the plugin under `peerDependenciesMeta` only. A range would send npm to
    // the registry, where that name is not ours.
    deps: { neverBundle: ['eslint-plugin-pinia-getters-no-array-mutations'] },
    dts: { oxc: true },
    copy: { from: '../../CHANGELOG.md', to: '.' },
    fixedExtension: false,
    checks: { pluginTimings: false },
  },
  parserBundle,
])
