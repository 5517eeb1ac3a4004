// Any component can reach a store without importing it.
import { type Node, lastName } from '../../syntax/nodes.ts'
import { type File, inEach, inFiles } from './files.ts'
import { type Flow, HARMLESS, type Next, stop } from './flow.ts'
import { linksOf, pass } from './links.ts'
import { calleeOf } from './lookups.ts'
import { stopAt, toMembers, toMentions } from './mentions.ts'
import { PINIA, RETURNED } from './path.ts'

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
  const helpers = inFiles(
    flow,
    (all) =>
      all.matching(/['"][\w@/-]*vuex|\b(?:useStore|map(?:State|Getters|Mutations|Actions))\s*\(/),
    (file) => {
      const unknown = file.source.program.body.flatMap((node) =>
        hidesHelpers(node) ? stop({ file, node }, 'unseen') : HARMLESS,
      )
      return [...unknown, ...inCalls({ ...flow, file }, /^(vuex\.)?(use|map|createNamespaced)/)]
    },
  )
  // `state.cart.items`, or `store.commit`.
  const at = /^(state|getters)$/.test(flow.path[0] ?? '')
    ? flow.path.findIndex((_, step) => !/^\w/.test(flow.path[step + 1] ?? ''))
    : 0
  const mayHold = (_: File, object: Node): boolean =>
    lastName(object)
      ?.toLowerCase()
      .endsWith(flow.path[at - 1]?.toLowerCase() ?? 'store') === true
  return [
    ...helpers,
    ...stopAt(
      flow,
      /\binject\b[^)\]}]{0,200}(?:['"]store['"]|storeKey)|'\$store\.|"\$store[\w.]*"\s*[:(,]/,
      'unseen',
    ),
    ...toMentions(flow, '$store', flow.path, /\$store\b(?!->| =)/),
    ...toMembers({ ...flow, path: flow.path.slice(at) }, mayHold),
  ]
}

/** vuex-class and its kin reach the store in ways of their own, and helpers are found by name. */
function hidesHelpers(node: Node): boolean {
  if (node.type !== 'ImportDeclaration')
    return node.type === 'ExportNamedDeclaration' && node.source?.value === 'vuex'
  const isRenamed = node.specifiers.some(
    (it) => 'imported' in it && lastName(it.imported) !== it.local.name,
  )
  const from = node.importKind === 'type' ? '' : node.source.value
  return from === 'vuex' ? isRenamed : /vuex-(?!persist|router-sync)/.test(from)
}

export function fromVuex(flow: Flow): Next {
  const stores = flow.file.all
    .matching(/\b(?:createStore|new\s+(?:\w+\s*\.\s*)?Store)\b/, 'Store')
    .map((hit) => flow.file.all.open(hit))
  const next = inEach(stores, (file) =>
    inCalls({ ...flow, way: 'sources', file }, /^vuex\.(create)?Store$/),
  )
  return next.length > 0 ? next : stop(flow, 'source')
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
