// The functions through which the array, its result and the objects above them are followed.
import { rows } from '../../builtins/selectors.ts'
import type { File } from './files.ts'
import { type Call, calleeOf, keyOf } from './lookups.ts'
import { type Row, piniaMapper, storeLinks, storesMapper, vuexMapper } from './store-rows.ts'

const EACH = ['self.* passes 0.(0) 0.(2).*']
const TESTS = [...EACH, '0.() passes']
const keyAt = (file: File, { arguments: [, key] }: Call): string =>
  key ? keyOf(file, key, true) : '*'

export const LINKS: Readonly<Record<string, Row>> = {
  ...rows<Row>('.at .pop .shift', ['self.* passes result']),
  ...rows<Row>('.find .findLast', [...TESTS, 'self.* passes result']),
  ...rows<Row>('.every .findIndex .findLastIndex .forEach .some', TESTS),
  ...rows<Row>('.clear .delete .has .keys', ['self passes']),
  ...rows<Row>('.includes .indexOf', ['self passes', '0.? passes']),
  ...rows<Row>('.slice .toReversed', ['self.* passes result.*']),
  '.filter': [...TESTS, 'self.* passes result.*'],
  '.map': [...EACH, '0.() passes result.*'],
  '.flatMap': [...EACH, '0.().* passes result.*'],
  '.reduce': ['self.* passes 0.(1) 0.(3).*', '0.() 1 passes 0.(0) result'],
  '.concat': ['self.* 0+.* passes result.*', '0+ passes result.*'],
  ...rows<Row>('.sort .reverse', ['self passes result', 'self.* passes 0.(0) 0.(1)']),
  ...rows<Row>('.push .unshift', ['0+ keeps self.*']),
  '.splice': ['2+ keeps self.*', 'self.* passes result.*'],
  '.then': ['self.<promise> passes 0.(0)', '0.().<promise> 1.().<promise> passes result.<promise>'],
  '.catch': ['self.<promise> 0.().<promise> passes result.<promise>'],
  '.finally': ['self.<promise> passes result.<promise>'],
  '.get': ['self.<map>.* passes result'],
  '.set': ['1 keeps self.<map>.*'],
  '.values': ['self.<map>.* passes result.*'],
  Map: (file, { arguments: [from] }) => {
    const isCopy = from && file.valueAt(from).every((atom) => 'type' in atom && atom.type === 'map')
    return [`0.${isCopy ? '<map>' : '*'}.* passes result.<map>.*`]
  },
  Promise: ['0.(0).(0).<promise> passes result.<promise>'],
  'Promise.resolve': ['0.<promise> passes result.<promise>'],
  'Promise.all': ['0.*.<promise> passes result.<promise>.*'],
  'Object.assign': ['1+.? keeps 0.?', '0.? passes result.?'],
  ...rows<Row>('Object.values', ['0.* passes result.*']),

  ...rows<Row>('onMounted onBeforeMount setTimeout setInterval', ['0.() passes']),
  ...rows<Row>('vue.ref', ['0 stores result.<ref>']),
  'vue.reactive': ['0 stores result'],
  // Its parameter is the previous value.
  'vue.computed': (file, { arguments: [getter] }) =>
    getter && calleeOf(file, getter).bodies.some(({ node }) => node.params.length > 0)
      ? undefined
      : ['0.() 0.get.() 0.set.(0) caches result.<ref>'],
  'vue.unref': ['0.<ref> passes result'],
  'vue.toValue': ['0.() 0.<ref> passes result'],
  'vue.toRef': (file, call) =>
    call.arguments.length > 1
      ? [`0.${keyAt(file, call)} passes result.<ref>`, '0.* passes', '2 keeps result.<ref>']
      : ['0.() passes result.<ref>'],
  ...rows<Row>('vue.toRefs pinia.storeToRefs', ['0.<ref>.? passes result.?.<ref>']),
  ...rows<Row>('vue.defineComponent vue.withDefaults', ['0 passes result']),
  '<component>': [
    '0.data.().? stores instance.?',
    '0.setup.().? keeps instance.?',
    '0.computed.?.() 0.computed.?.get.() 0.computed.?.set.(0) caches instance.?.<live>',
    '0.methods.?.(?) passes instance.?.(?)',
    'parent passes instance 0.setup.(0)',
    'instance passes 0.(this) 0.data.(0) 0.render.(0) 0.computed.*.(0)',
    'instance.? passes 0.watch.?.(watcher) 0.watch.$data.(watcher) 0.watch.$props.(watcher)',
    '0.store 0.pinia passes',
  ],
  'vue.defineProps': ['parent passes result'],
  ...rows<Row>('vue.set vue.$set', (file, call) => [
    `2 keeps 0.${keyAt(file, call)}`,
    '0.* passes',
  ]),
  ...rows<Row>('vue.del vue.delete vue.$delete', ['0.* passes']),

  'pinia.defineStore': (_, { arguments: { length } }) =>
    [
      `#.state.().? #.().? stores result.().?`,
      `#.getters.?.() caches result.().?.<live>`,
      `#.actions.?.(?) passes result.().?.(?)`,
      `result.() passes #.(this) #.getters.*.(0) pinia`,
    ].map((line) => line.replaceAll('#', length > 1 ? '1' : '0')),
  ...rows<Row>('.$patch Store.prototype.$patch', ['0.? keeps self.?', 'self passes 0.(0)']),
  acceptHMRUpdate: ['0 passes'],
  ...rows<Row>('pinia.mapState pinia.mapGetters pinia.mapWritableState', piniaMapper('()')),
  'pinia.mapActions': piniaMapper('(?)'),
  'pinia.mapStores': storesMapper,

  ...rows<Row>('vuex.createStore vuex.Store', storeLinks),
  // The root of a Vue 2 app, and vuex-router-sync.
  Vue: ['0.store 0.pinia passes'],
  'Vue.extend': ['0 passes result', ' passes result.(0).store'],
  sync: ['0.commit 0.dispatch 0.getters 0.state passes'],
  'vuex.useStore': ['vuex passes result'],
  'vuex.mapState': vuexMapper('state'),
  'vuex.mapGetters': vuexMapper('getters'),
  'vuex.mapMutations': vuexMapper('commit'),
  'vuex.mapActions': vuexMapper('dispatch'),
}
