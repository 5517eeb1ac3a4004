// What only Vue 2 has. Each sample is one component, in which `@` is the name of the row.
import { byName } from './calls.ts'
import { type Sample, changes } from './components.ts'

const sfc = (options: string, shown = 'shown', head = '') => `<script>
import Vue from 'vue'
${head}
export default { ${options} }
</script>
<template><p>{{ ${shown} }}</p></template>`

const onForm =
  (call: string): Sample =>
  (use) =>
    sfc(`data: () => ({ form: { a: 1 } }), computed: { shown() {
${call.replace('#', changes(use) ? 'this.form' : '{ ...this.form }')}
} }`)

const observing =
  (state: string, options: (change: string) => string, array: string): Sample =>
  (use) =>
    sfc(options(use(array)), 'shown', `export const shared = ${state}`)

export const IN_VUE_2: Record<string, Sample[]> = byName({
  set: [onForm("Vue.@(#, 'b', 1)"), onForm("this.$set(#, 'b', 1)")],
  del: (use) =>
    sfc(
      `computed: { shown: () => del(${changes(use) ? 'shared' : '{ ...shared }'}, 'a') }`,
      'shown',
      "import { del, reactive } from 'vue'\nexport const shared = reactive({ a: 1 })",
    ),
  delete: [onForm("Vue.@(#, 'a')"), onForm("this.$delete(#, 'a')")],
  observable: [
    observing('Vue.@({ list: [2, 1] })', (it) => `computed: { shown: () => ${it} }`, 'shared.list'),
    observing('Vue.@([2, 1])', (it) => `computed: { shown() { return ${it} } }`, 'shared'),
    observing(
      '{ state: Vue.@({ list: [2, 1] }) }',
      (it) => `data: () => ({ own: shared.state }), computed: { shown() { return ${it} } }`,
      'this.own.list',
    ),
  ],
})

const DATA = 'data: () => ({ list: [3, 1, 2] })'
const functional = (options: string) =>
  `<script>export default { functional: true, props: ['items'], ${options} }</script>`

export const FORMS_OF_VUE_2: Record<string, Sample[]> = {
  'a filter': [
    (use) => sfc(`${DATA}, filters: { ordered: (rows) => ${use('rows')} }`, 'list | ordered'),
    (use) =>
      sfc(
        `${DATA}, filters: { all: (rows) => rows, top(rows, n) { return ${use('rows')}[n] } }`,
        'list | all | top(1)',
      ),
    (use) =>
      sfc(
        `${DATA}, mixins: [ordering]`,
        'list | ordered',
        `const ordering = { filters: { ordered: (rows) => ${use('rows')} } }`,
      ),
  ],
  'a functional component': [
    (use) => functional(`render: (h, { props }) => h('p', ${use('props.items')})`),
    (use) => functional(`render(h, context) { return h('p', ${use('context.props.items')}) }`),
    (use) => `<template functional><p>{{ ${use('props.items')} }}</p></template>`,
  ],
}
