import { defineConfig } from 'tsdown'
import { parserBundle } from './build/parser-bundle.ts'

export default defineConfig([
  {
    entry: 'src/index.ts',
    dts: { oxc: true },
    fixedExtension: false,
    checks: { pluginTimings: false },
  },
  parserBundle,
])
