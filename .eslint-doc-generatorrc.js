import { format, resolveConfig } from 'prettier'

/** @type {import('eslint-doc-generator').GenerateOptions} */
export default {
  configEmoji: [
    ['recommended-with-fix', '🛠️'],
    ['strict', '🔒'],
    ['strict-with-fix', '🔐'],
  ],
  ignoreConfig: ['legacy-recommended', 'legacy-strict'],
  // From `packages/plugin`.
  pathRuleList: '../../README.md',
  ruleDocTitleFormat: 'name',
  ruleDocSectionInclude: ['What it reports', 'Why it harms', 'Wrong', 'Right', 'Fix safety'],
  // It refuses an "Options" section that says there are none.
  ruleDocSectionOptions: false,
  postprocess: async (text, path) =>
    format(text, { ...(await resolveConfig(path)), parser: 'markdown' }),
}
