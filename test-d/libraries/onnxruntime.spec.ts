// `starshape/onnxruntime` against the real runtime, on a small model whose signature the example prints.

import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import protobuf from 'onnx-proto'
import * as ort from 'onnxruntime-web'
import { compile, formatDiagnostic } from '../../scripts/lib/compiler.js'
import { probedType, probeOf } from '../../scripts/lib/evaluate.js'
import { type Exit, run, script } from '../../scripts/lib/process.js'
import { withFolder } from '../../scripts/lib/project.js'

const { ModelProto, TensorProto } = protobuf.onnx
const { FLOAT, INT64 } = TensorProto.DataType

function value(name: string, elemType: number, sizes: (number | string | undefined)[]) {
  const dim = sizes.map((size) => (typeof size === 'string' ? { dimParam: size } : { dimValue: size }))
  return { name, type: { tensorType: { elemType, shape: { dim } } } }
}

// Names may be any text, and so may not be trusted to stay within their quotes.
const oddName = 'bias.0/`$' + '{x}"\\'

/** Looks up 4 numbers for each id, adds a bias for each row, and says where the ids are not 0. */
const model = ModelProto.encode({
  irVersion: 8,
  opsetImport: [{ version: 13 }],
  graph: {
    name: 'lookup',
    input: [value('ids', INT64, ['batch', 'sequence']), value(oddName, FLOAT, ['batch', 1, 4])],
    output: [value('vectors', FLOAT, ['batch', 'sequence', 4]), value('places', INT64, [2, 'found'])],
    initializer: [{ name: 'table', dataType: FLOAT, dims: [2, 4], floatData: [0, 1, 2, 3, 4, 5, 6, 7] }],
    node: [
      { opType: 'Gather', input: ['table', 'ids'], output: ['rows'] },
      { opType: 'Add', input: ['rows', oddName], output: ['vectors'] },
      { opType: 'NonZero', input: ['ids'], output: ['places'] },
    ],
  },
}).finish()

const printSignature = (bytes: Uint8Array): Promise<Exit> =>
  withFolder({}, (folder) => {
    writeFileSync(join(folder, 'model.onnx'), bytes)
    return run(script('examples/onnx-signature.ts', join(folder, 'model.onnx')))
  })

const ids = "new ort.Tensor('int64', [0, 1, 1, 0, 0, 1], [2, 3])"
const bias = (dims: string): string => `${JSON.stringify(oddName)}: new ort.Tensor(new Float32Array(8), ${dims})`
const feeds = `ids: ${ids}, ${bias('[2, 1, 4]')}`

/** An expression, and its type or some words of its error. */
const claims: [expression: string, claim: string | RegExp][] = [
  [ids, 'Tensor<[2, 3], "int64">'],
  [`${ids}.reshape([6, 1])`, 'Tensor<[6, 1], "int64">'],
  ['new ort.Tensor([true, false])', 'Tensor<[2], "bool">'],
  ['new ort.Tensor(new Uint16Array(2), [1, 2])', 'Tensor<[1, 2], "uint16">'],
  [`(await session.run({ ${feeds} })).vectors`, 'Tensor<[2, 3, 4], "float32">'],
  [`(await session.run({ ${feeds} }, ['places'])).places.reshape([2, 3])`, 'Tensor<[2, 3], "int64">'],
  [`${ids}.reshape([-1, 2])`, /negative/],
  [`${ids}.reshape([4, 2])`, /6 elements are not 8/],
  ["new ort.Tensor('float32', [1, 2, 3], [2, 2])", /hold 4 values, but the data has 3/],
  ["new ort.Tensor('int64', new Int32Array(2), [2])", /must be BigInt64Array, not Int32Array/],
  [`await session.run({ ids: ${ids} })`, /no property .*bias/],
  [`await session.run({ ${feeds}, mask: ${ids} })`, /no input mask/],
  [`await session.run({ ${feeds} }, ['vector'])`, /no output vector/],
  [`await session.run({ ids: ${ids}.reshape([6]), ${bias('[2, 1, 4]')} })`, /feeds\.ids/],
  [`await session.run({ ids: ${ids}.reshape([3, 2]), ${bias('[2, 1, 4]')} })`, /BATCH is 3 .* but 2/],
  [`await session.run({ ids: ${ids}, ${bias('[2, 2, 2]')} })`, /2 is not 1|2 is not 4/],
  [`await session.run({ ids: new ort.Tensor('int32', [0, 1], [2, 1]), ${bias('[2, 1, 4]')} })`, /int64/],
]

test('the printed signature types each call as the runtime runs it', async () => {
  const { status, stdout, output } = await printSignature(model)
  assert.equal(status, 0, output)
  assert.match(stdout, /"vectors": Tensor\[float32, BATCH, SEQUENCE, 4\],\n {2}"places": Tensor\[int64, 2, int\]/)

  const { diagnostics } = await compile({
    'model.ts': `import type { Session } from 'starshape/onnxruntime'\nexport declare const session: ${stdout}`,
    'calls.ts': [
      `import { session } from './model.js'; import type { Shaped } from 'starshape/onnxruntime'; declare const ort: Shaped<typeof import('onnxruntime-web')>`,
      ...claims.flatMap(([call], index) => [`const c${index} = ${call}`, probeOf(`typeof c${index}`, `p${index}`)]),
    ].join('\n'),
  })
  assert.deepEqual(diagnostics.filter(({ file, line }) => file !== 'calls.ts' || line === 1).map(formatDiagnostic), [])
  const said = (at: number): string => diagnostics.find(({ line }) => line === at)?.message ?? ''

  ort.env.wasm.numThreads = 1
  const session = await ort.InferenceSession.create(model, { logSeverityLevel: 4 })
  for (const [index, [call, claim]] of claims.entries()) {
    const running = new Function('ort', 'session', `return (async () => ${call})()`)(ort, session)
    if (claim instanceof RegExp) {
      await assert.rejects(running, call)
      assert.match(said(2 * index + 2), claim)
    } else {
      const { dims, type } = await running
      const typed = [said(2 * index + 2), probedType(said(2 * index + 3))]
      assert.deepEqual([...typed, `Tensor<[${dims.join(', ')}], "${type}">`], ['', claim, claim])
    }
  }
  await session.release()
})

test('the example says in one line that a file is no model', async () => {
  const { status, output } = await printSignature(new TextEncoder().encode('no model'))
  assert.equal(status, 1)
  assert.match(output, /^onnx-signature: .*protobuf parsing failed/m)
})
