// Any component can reach a store without importing it.
import { inEach, toMentions } from './files.ts'
import { type Flow, HARMLESS, type Next, stop } from './flow.ts'
import { linksOf, pass } from './links.ts'
import { calleeOf } from './lookups.ts'
import { PINIA, RETURNED, move } from './path.ts'

const VUEX_CALLS =
  'createStore Store useStore mapState mapGetters mapMutations mapActions createNamespacedHelpers'
const PINIA_NAMES = /(?:create|getActive|use)Pinia\b|\$pinia\b/

export function toPinia(flow: Flow): Next {
  const path = [PINIA, ...flow.path]
  return ['createPinia', 'getActivePinia', 'usePinia', '$pinia'].flatMap((name) =>
    toMentions(flow, name, name === '$pinia' ? path : [RETURNED, ...path], PINIA_NAMES),
  )
}

export function toVuex(flow: Flow): Next {
  const helpers = inEach(
    flow.file.all.matching(
      /['"][\w@/-]*vuex|\b(?:useStore|map(?:State|Getters|Mutations|Actions))\s*\(/,
    ),
    (file) => {
      // vuex-class and its kin reach the store in ways of their own.
      const unknown = file.source.program.body.flatMap((node) =>
        node.type === 'ImportDeclaration' &&
        node.importKind !== 'type' &&
        /vuex-(?!persist|router-sync)/.test(node.source.value)
          ? stop({ file, node }, 'unseen')
          : HARMLESS,
      )
      return [...unknown, ...inCalls({ ...flow, file }, /^(vuex\.)?(use|map|createNamespaced)/)]
    },
  )
  const watched = inEach(flow.file.all.matching(/['"]\$store\./), (file) =>
    [...file.source.text.matchAll(/['"]\$store\.([\w./]+)['"]/g)].flatMap(
      ({ 1: keys = '', index: offset }) =>
        move(flow.path, keys.split('.'))
          ? { source: file.source, offset, reason: 'identity' as const }
          : [],
    ),
  )
  return [...helpers, ...watched, ...toMentions(flow, '$store', flow.path, /\$store\b(?!->| =)/)]
}

export function fromVuex(flow: Flow): Next {
  const stores = inEach(
    flow.file.all.matching(/\b(?:createStore|new\s+(?:\w+\s*\.\s*)?Store)\b/),
    (file) => inCalls({ ...flow, way: 'sources', file }, /^vuex\.(create)?Store$/),
  )
  return stores.length > 0 ? stores : stop(flow, 'source')
}

function inCalls(flow: Flow, names: RegExp): Next {
  const { file } = flow
  return VUEX_CALLS.split(' ')
    .flatMap((name) => file.candidates.callsNamed(name))
    .flatMap((call) => {
      const { name } = calleeOf(file, call.callee)
      const there = { ...flow, node: call }
      if (!names.test(name)) return HARMLESS
      return pass(there, linksOf(file, call, name), 'vuex') ?? stop(there, 'unseen')
    })
}
