import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: 'src/index.ts',
  dts: true,
  copy: { from: '../../CHANGELOG.md', to: '.' },
  fixedExtension: false,
  checks: { pluginTimings: false },
})
