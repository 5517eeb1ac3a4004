import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest'
import { startEditor } from './support/language-client.ts'
import { createProject, pinned } from './support/project.ts'
import { ARRAY_RULE, presetConfig } from './support/samples.ts'

// The first getter can be fixed safely. The second reads the array again, so a copy is only offered.
const STORE = `import { defineStore } from 'pinia'
export const useScores = defineStore('scores', {
  state: () => ({ scores: [] as number[], laps: [] as number[] }),
  getters: {
    sorted: (state) => state.scores.sort(),
    ends: (state) => state.laps.reverse()[0] + state.laps[0],
  },
})
`
const COMPONENT = `<template>\n  <p />\n</template>\n<script lang="ts">\n${STORE}</script>\n`

let editor

beforeAll(async () => {
  const project = createProject({ 'eslint.config.js': presetConfig('recommendedWithFix') })
  await project.npmInstall(pinned('eslint'), ...inject('tarballs'))
  editor = await startEditor(project.folder)
})

afterAll(() => editor?.stop())

describe.each([
  { name: 'scores.ts', language: 'typescript', text: STORE, line: 4 },
  { name: 'Scores.vue', language: 'vue', text: COMPONENT, line: 8 },
])('$name', ({ name, language, text, line }) => {
  const fixed = text.replace('scores.sort()', 'scores.slice().sort()')
  let file

  async function actionOn(index, command) {
    const actions = await file.actionsFor(file.diagnostics[index])
    return actions.find((action) => action.command.command === command)
  }

  beforeAll(async () => {
    file = await editor.open(name, language, text)
  })

  it("underlines the method's name", () => {
    const error = (line, start, end) => ({
      code: ARRAY_RULE,
      severity: 1,
      range: { start: { line, character: start }, end: { line, character: end } },
    })
    expect(file.diagnostics).toMatchObject([error(line, 36, 40), error(line + 1, 32, 39)])
  })

  it('offers a quick fix where a copy is safe', async () => {
    expect(await file.apply(await actionOn(0, 'eslint.applySingleFix'))).toBe(fixed)
  })

  it('offers only a suggestion where a copy changes the result', async () => {
    expect(await actionOn(1, 'eslint.applySingleFix')).toBeUndefined()
    expect(await file.apply(await actionOn(1, 'eslint.applySuggestion'))).toBe(
      text.replace('laps.reverse()', 'laps.slice().reverse()'),
    )
  })

  it('applies only the safe fix on save', async () => {
    expect(await file.save()).toBe(fixed)
  })

  it("opens the rule's page from the installed package", async () => {
    const url = await file.follow(await actionOn(0, 'eslint.openRuleDoc'))
    expect(file.diagnostics[0].codeDescription.href).toBe(url)
    expect(readFileSync(new URL(url), 'utf8')).toMatch(/^# .*no-array-mutations-on-state/)
  })
})
