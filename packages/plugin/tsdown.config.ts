import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: 'src/index.ts',
  dts: true,
  fixedExtension: false,
  checks: { pluginTimings: false },
})
