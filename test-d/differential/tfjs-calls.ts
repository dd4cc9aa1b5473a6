// Random calls of tfjs, as text. Most are valid, and the rest are slightly off.

import '@tensorflow/tfjs-backend-cpu'
import { createRequire } from 'node:module'
import * as tf from '@tensorflow/tfjs-core'
import { choices, Draw, words } from './draw.js'
import type { Library } from './library-harness.js'

// These two import files without extensions, which tsx resolves only for `require`.
const chainedOps = '@tensorflow/tfjs-core/dist/public/chained_ops/register_all_chained_ops.js'
createRequire(import.meta.url)(chainedOps)
createRequire(import.meta.url)('@tensorflow/tfjs-core/dist/register_all_gradients.js')
// Silences the library's greeting. Its production mode would too, but that also skips a check of ragged data.
tf.env().set('IS_TEST', true)

function describe(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(describe).join(', ')}]`
  if (!(value instanceof tf.Tensor)) return value === undefined ? 'void' : typeof value
  const sizes = value.shape.map((size: number) => (Number.isInteger(size) ? size : -1))
  return `${'assign' in value ? 'Variable' : 'Tensor'}<[${sizes.join(', ')}], "${value.dtype}">`
}

export const tfjs: Library = {
  prelude: `import '${chainedOps}'
    import type { Shaped, Tensor, Variable } from 'starshape/tfjs'
    declare const tf: Shaped<typeof import('@tensorflow/tfjs-core')>`,
  scope: { tf },
  describe,
  refusals:
    /tfjs|named twice|ragged|needs one of the paddings|cannot be negative|convolves back|cannot stretch|does not fit in an axis|expected rank|too many axes/,
}

const unary = words(`abs acos acosh asin asinh atan atanh ceil clone cos cosh elu erf exp expm1 floor isFinite isInf
  isNaN leakyRelu log log1p logSigmoid logSoftmax logicalNot neg onesLike reciprocal relu relu6 reverse round rsqrt
  selu sigmoid sign sin sinh softmax softplus sqrt square step tan tanh zerosLike transpose squeeze expandDims unstack
  argMax argMin cumsum cumprod norm diag variable`)
const binary = words(`add sub mul div divNoNan floorDiv mod pow squaredDifference atan2 maximum minimum prelu equal
  notEqual less lessEqual greater greaterEqual`)
const reductions = words('sum prod mean max min logSumExp euclideanNorm all any')
const losses = words(`absoluteDifference($) hingeLoss($) meanSquaredError($) huberLoss($,1) logLoss($,0.1)
  sigmoidCrossEntropy($,0) softmaxCrossEntropy($,0)`)

const json = JSON.stringify
const ones = (shape: number[], dtype = 'float32'): string => `tf.ones(${json(shape)}, '${dtype}')`
const indices = (shape: number[]): string => `tf.zeros(${json(shape)}, 'int32')`

class CallDraw extends Draw {
  dtype = (): string => (this.oneIn(4) ? this.pick(['int32', 'int32', 'bool']) : 'float32')
  tensor = (shape: number[]): string => ones(shape, this.dtype())
  /** Now and then written out as nested arrays. */
  operand = (shape: number[]): string => (shape.length < 3 && this.oneIn(5) ? json(nested(shape)) : this.tensor(shape))
  axes = (rank: number): string => json(this.oneIn(2) ? this.axis(rank) : this.order(rank).slice(this.below(2)))
  /** Some of the optional arguments, from the front. */
  some = (...args: unknown[]): unknown[] => args.slice(0, this.oneIn(2) ? args.length : this.below(args.length))
  /** As a method, half of the times that the library has one. */
  call = (name: string, tensor: string, ...rest: unknown[]): string =>
    name in tf.Tensor.prototype && tensor.startsWith('tf.') && this.oneIn(2)
      ? `${tensor}.${name}(${rest.join(', ')})`
      : `tf.${name}(${[tensor, ...rest].join(', ')})`

  image = (channels: number): number[] => [
    ...this.shape(0, this.oneIn(12) ? 2 : 1),
    3 + this.below(7),
    3 + this.below(7),
    channels,
  ]
  extent = (most: number): string =>
    json(this.oneIn(4) ? this.list(2, () => 1 + this.below(most)) : 1 + this.below(most))
  padding = (): string =>
    json(this.pick(['same', 'same', 'valid', 'valid', this.below(3), [[0, 0], this.shape(2, 2), [0, 1], [0, 0]]]))
  rounding = (): string => this.pick(["'floor'", "'ceil'", "'round'"])
}

function nested(shape: number[]): unknown {
  return shape.length === 0 ? 1 : Array(shape[0]).fill(nested(shape.slice(1)))
}

const count = (shape: number[]): number => shape.reduce((product, size) => product * size, 1)

function einsum(d: CallDraw): string {
  const sizes: Record<string, number> = { i: d.size(), j: d.size(), k: d.size(), b: d.size() }
  const pattern = d.pick(
    words('ij,jk->ik bij,bjk->bki ij->ji ij->i i,i-> i,j->ij bi,bi->b bij,j->ib ij,ij->ij ij,jk ii->i ...i->i'),
  )
  const inputs = pattern.split('->')[0].replace('...', 'b').split(',')
  return `tf.einsum('${pattern}', ${inputs.map((labels) => d.tensor(d.near([...labels].map((label) => sizes[label])))).join(', ')})`
}

function convolution(d: CallDraw): string {
  const [channels, side] = [d.size(), 1 + d.below(4)]
  const filter = ones([side, d.oneIn(6) ? 2 : side, ...d.near([channels]), d.size()])
  const name = d.pick(['conv2d', 'conv2d', 'depthwiseConv2d'])
  const image = d.image(channels)
  const format = name === 'conv2d' && d.oneIn(4) ? 'NCHW' : 'NHWC'
  if (format === 'NCHW') image.splice(-3, 0, ...image.splice(-1))
  const options = [json(format), ...(d.oneIn(3) ? [d.extent(2), ...(d.oneIn(2) ? [d.rounding()] : [])] : [])]
  return d.call(name, d.tensor(image), filter, d.extent(3), d.padding(), ...options)
}

function transposedConvolution(d: CallDraw): string {
  const [channels, side, stride, pad] = [d.size(), 1 + d.below(3), 1 + d.below(3), d.pick(['same', 'valid'])]
  const output = d.image(d.size())
  const [height, width, depth] = output.slice(-3)
  const shrunk = [height, width].map((size) => Math.ceil((pad === 'same' ? size : size - side + 1) / stride))
  const filter = ones([side, side, ...d.near([depth, channels])])
  return d.call(
    'conv2dTranspose',
    ones([...output.slice(0, -3), ...shrunk, channels]),
    filter,
    json(output),
    stride,
    json(pad),
  )
}

type Kind = (draw: CallDraw, shape: number[], tensor: string) => string

const kinds: Kind[] = [
  (d, s) =>
    `tf.${d.pick(words('zeros ones randomNormal randomUniform truncatedNormal randomStandardNormal'))}(${json(s)})`,
  (d, s) =>
    d.pick([
      `tf.fill(${json(s)}, ${d.pick([1, "'a'"])})`,
      `tf.randomUniformInt(${json(s)}, 0, 3)`,
      `tf.randomGamma(${json(s)}, 1)`,
      `tf.randomNormal(${json(s)}, 0, 1, 'int32')`,
      `tf.scalar(${d.pick([1, true, "'a'"])})`,
      `tf.linspace(0, 1, ${d.below(5)})`,
      `tf.multinomial(${ones([...d.shape(0, 2), 3])}, ${d.size()})`,
    ]),
  (d, s) => {
    const name = s.length > 0 && d.oneIn(2) ? `tensor${s.length}d` : 'tensor'
    const values = json(nested(d.pick([s, s, [count(s)]])))
    return `tf.${name}(${[values, ...(name === 'tensor1d' ? [] : d.some(json(d.near(s)), "'int32'"))].join(', ')})`
  },
  (d) => `tf.range(${[d.below(8) - 2, d.below(12) - 2, ...d.some(d.pick([1, 2, 3, -1, -2]), "'int32'")].join(', ')})`,
  (d) => `tf.eye(${[d.size(), ...d.some(d.size(), json(d.shape(1, 3)), "'bool'")].join(', ')})`,

  (d, _, x) => d.call(d.pick(unary), x),
  (d, _, x) => d.call(d.pick(unary), x),
  (d, s, x) => d.call(d.pick(binary), x, d.operand(d.stretchable(s))),
  (d, s, x) => d.call(d.pick(binary), d.operand(d.stretchable(s)), x),
  (d, s, x) =>
    d.call(
      d.pick(words('logicalAnd logicalOr logicalXor')),
      d.pick([ones(s, 'bool'), x]),
      ones(d.stretchable(s), 'bool'),
    ),
  (d, s, x) => {
    const [condition, other] = [ones(d.stretchable(s), d.oneIn(8) ? 'int32' : 'bool'), d.operand(d.stretchable(s))]
    return d.pick([`tf.where(${condition}, ${x}, ${other})`, `${x}.where(${condition}, ${other})`])
  },
  (d, s, x) =>
    d.pick([
      d.call('cast', x, json(d.pick(['float32', 'int32', 'bool']))),
      d.call('clipByValue', x, 0, 1),
      `${x}.${d.pick(words('toFloat toInt toBool flatten as1D asScalar'))}()`,
      `tf.dropout(${x}, 0.5)`,
      `tf.complex(${ones(s)}, ${ones(d.near(s))})`,
      `tf.bitwiseAnd(${x}, ${indices(d.near(s))})`,
      `tf.linalg.bandPart(${x}, -1, 0)`,
      `tf.ensureShape(${x}, ${json(d.near(s))})`,
    ]),

  (d, s, x) => d.call(d.pick(reductions), x, ...d.some(d.axes(s.length), d.oneIn(2))),
  (d, s, x) => d.call(d.pick(reductions), x, d.pick([d.axis(s.length), 'undefined']), d.oneIn(2)),
  (d, s, x) => d.call(d.pick(words('argMax argMin unstack expandDims reverse')), x, d.axis(s.length)),
  (d, s, x) => d.call(d.pick(['cumsum', 'cumprod']), x, d.below(s.length + 1)),
  (d, s, x) => d.call(d.pick(['softmax', 'logSoftmax']), x, d.pick([-1, s.length - 1, d.axis(s.length)])),
  (d, s, x) => `tf.moments(${[x, ...d.some(d.axes(s.length), d.oneIn(2))].join(', ')}).${d.pick(['mean', 'variance'])}`,
  (d, s) => d.call('norm', ones(s), d.pick([1, 2, "'euclidean'"]), d.axis(s.length), d.oneIn(2)),
  (d, _, x) => `${d.call('topk', x, ...d.some(d.size()))}.${d.pick(['values', 'indices'])}`,

  (d, s, x) => d.call('reshape', x, json(d.pick([[-1], [d.size(), -1], d.near(s.toReversed()), [1, count(s), 1]]))),
  (d, s, x) =>
    d.call(
      'transpose',
      x,
      json(d.order(s.length + Number(d.oneIn(10))).map((axis) => (axis < 0 && !d.oneIn(6) ? axis + s.length : axis))),
    ),
  (d, s) => d.call('squeeze', d.tensor([1, ...s, 1]), json(d.pick([[], [0], [-1], [0, -1], [d.axis(s.length + 2)]]))),
  (d, s) => d.call('broadcastTo', d.tensor(d.stretchable(s)), json(s)),
  (d, s, x) => d.call('tile', x, json(d.list(s.length + Number(d.oneIn(10)), () => 1 + d.below(3)))),
  (d, s, x) => d.call('pad', x, json(s.map(() => [d.below(3), d.below(3)]))),
  (d, s, x) =>
    d.call('mirrorPad', x, json(s.map(() => [d.below(2), d.below(3)])), json(d.pick(['reflect', 'symmetric']))),
  (d, s, x) => {
    const [name, others] = [d.pick(['concat', 'stack']), d.list(1 + d.below(2), () => d.tensor(d.near(s)))]
    const axis = d.axis(s.length + Number(name === 'stack'))
    return d.pick([
      `tf.${name}([${[x, ...others]}], ${axis})`,
      `${x}.${name}([${others}], ${axis})`,
      `tf.addN([${[x, ...others]}])`,
    ])
  },
  (d, s, x) => {
    const axis = d.axis(s.length)
    return d.call('split', x, json(d.pick([1, 2, 3, [1, -1], [1, Math.abs((s.at(axis) ?? 1) - 1)], [1, 2]])), axis)
  },
  (d, s, x) => {
    const lists = [() => d.below(2), () => d.pick([1, 1, 2, -1])].map((entry) =>
      d.oneIn(5) ? entry() : d.list(Math.max(s.length - d.below(2), 1), entry),
    )
    return d.call('slice', x, json(lists[0]), ...d.some(json(lists[1])))
  },
  (d, s, x) =>
    d.call(
      'gather',
      x,
      d.pick([indices(d.shape(0, 2)), json(d.list(2, () => d.below(2))), ones([2])]),
      ...d.some(d.axis(s.length)),
    ),
  (d, s) => d.call('gather', d.tensor([2, ...s]), indices(d.near([2, ...d.shape(1, 1)])), 1, 1),
  (d, s, x) => d.call('oneHot', d.oneIn(6) ? x : indices(s), d.size(), 1, 0),

  (d, s) => {
    const [rows, inner, columns] = d.shape(3, 3)
    const flips = [d.oneIn(3), d.oneIn(3)]
    const [left, right] = [
      [rows, inner],
      [inner, columns],
    ].map((sizes, side) => (flips[side] ? sizes.toReversed() : sizes))
    return d.call(
      'matMul',
      d.tensor([...s.slice(2), ...left]),
      d.operand([...d.stretchable(s.slice(2)), ...d.near(right)]),
      ...flips,
    )
  },
  (d, s, x) => d.call(d.pick(['matMul', 'dot', 'dot']), x, d.operand(d.near([...s.slice(-1), ...d.shape(0, 1)]))),
  (d) => `tf.outerProduct(${d.operand(d.shape(1, d.oneIn(6) ? 2 : 1))}, ${d.operand(d.shape(1, 1))})`,
  einsum,

  convolution,
  convolution,
  transposedConvolution,
  (d) => {
    const channels = d.size()
    const sequence = d.tensor(d.image(channels).toSpliced(-2, 1))
    const filter = ones([1 + d.below(4), ...d.near([channels]), d.size()])
    return d.call(
      'conv1d',
      sequence,
      filter,
      1 + d.below(3),
      json(d.pick(['same', 'valid'])),
      ...d.some("'NWC'", 1 + d.below(2)),
    )
  },
  (d) => {
    const [channels, multiplier] = d.shape(2, 2)
    const filters = [
      [2, 3, channels, multiplier],
      [1, 1, channels * multiplier, d.size()],
    ].map((sizes) => ones(d.near(sizes)))
    return d.call('separableConv2d', ones(d.image(channels)), ...filters, d.extent(2), json(d.pick(['same', 'valid'])))
  },
  (d) =>
    d.call(
      d.pick(['maxPool', 'avgPool']),
      d.tensor(d.image(d.size())),
      1 + d.below(3),
      1 + d.below(3),
      d.padding(),
      ...(d.oneIn(4) ? [d.rounding()] : []),
    ),
  (d) =>
    d.call(
      'pool',
      d.tensor(d.image(d.size())),
      d.extent(2),
      json(d.pick(['max', 'avg'])),
      json(d.pick(['same', 'valid', 0])),
      ...d.some(d.extent(2), d.extent(2)),
    ),
  (d) => {
    const [name, image] = [d.pick(['resizeBilinear', 'resizeNearestNeighbor']), d.tensor(d.image(d.size()))]
    return d.pick([`tf.image.${name}(${image}, ${json(d.shape(2, 2))})`, `${image}.${name}(${json(d.shape(2, 2))})`])
  },
  (d) => {
    const image = d.tensor(d.image(d.pick([1, 3, 4, 8])))
    return d.pick([
      `tf.image.${d.pick(words('flipLeftRight grayscaleToRGB rgbToGrayscale'))}(${image})`,
      `tf.image.rotateWithOffset(${image}, 1)`,
      `tf.image.cropAndResize(${image}, ${ones([2, ...d.near([4])])}, [0, 0], ${json(d.shape(2, 2))})`,
      d.call('depthToSpace', image, 2, "'NHWC'"),
      d.call('localResponseNormalization', image),
    ])
  },
  (d) => {
    const [channels, filters, rows] = d.shape(3, 3)
    const [x, filter] = [ones(d.image(channels)), ones([2, 2, ...d.near([channels]), filters])]
    const window = `strides: ${d.extent(2)}, pad: ${json(d.pick(['same', 'valid']))}`
    const boxes = `${ones(d.near([rows, 4]))}, ${ones(d.near([rows]))}, 2`
    return d.pick([
      `tf.fused.conv2d({ x: ${x}, filter: ${filter}, ${window}, bias: ${ones(d.near([filters]))} })`,
      `tf.fused.depthwiseConv2d({ x: ${x}, filter: ${filter}, ${window} })`,
      `tf.fused.matMul({ a: ${ones([rows, channels])}, b: ${ones(d.near([filters, channels]))}, transposeB: true })`,
      `tf.image.nonMaxSuppressionPadded(${boxes}).validOutputs`,
    ])
  },
  (d) => {
    const rank = 1 + d.below(4)
    const x = d.tensor(d.shape(rank, rank))
    const each = (entry: () => unknown): string => json(rank === 1 ? entry() : d.list(rank, entry))
    return d.pick([
      `tf.slice${rank}d(${x}, ${each(() => d.below(2))}, ${each(() => 1)})`,
      `tf.pad${rank}d(${x}, ${each(() => [d.below(3), 1])})`,
      `tf.concat${rank}d([${x}, ${x}]${rank === 1 ? '' : `, ${d.axis(rank)}`})`,
      `tf.reverse${rank}d(${x})`,
    ])
  },
  (d, s, x) => d.call('batchNorm', x, ...d.list(2 + d.below(3), () => ones(s.slice(-1)))),
  (d, s, x) => {
    const inputs = [x, ones(d.near(s)), d.pick(['undefined', ones(d.stretchable(s.slice(0, 1)))])].join(', ')
    const reduction = `tf.Reduction.${d.pick(words('NONE NONE MEAN SUM'))}`
    return `tf.losses.${d
      .pick(losses)
      .replace('$', inputs)
      .replace(/\)$/, d.oneIn(3) ? ')' : `, ${reduction})`)}`
  },
  (d, s) =>
    d.pick([
      `tf.losses.cosineDistance(${ones(s)}, ${ones(d.near(s))}, ${d.axis(s.length)}, undefined, tf.Reduction.NONE)`,
      `tf.losses.computeWeightedLoss(${ones(s)}, ${ones(d.stretchable(s))}, tf.Reduction.${d.pick(['NONE', 'SUM'])})`,
    ]),
  (d, s, x) =>
    d.pick([
      `tf.grad((x) => tf.sum(tf.square(x)))(${ones(s)})`,
      `tf.valueAndGrad((x) => tf.sum(tf.square(x)))(${ones(s)}).grad`,
      `tf.grads((x, y) => tf.sum(tf.mul(x, y)))([${ones(s)}, ${ones(s.slice(1))}])`,
      `tf.tidy(() => tf.neg(${x}))`,
      `tf.variable(${x}).assign(${d.tensor(d.near(s))})`,
    ]),
]

export function drawCalls(count: number, seed: number): string[] {
  return choices(count, seed).map((numbers, index) => {
    const draw = new CallDraw(numbers)
    const shape = draw.shape()
    return kinds[index % kinds.length](draw, shape, draw.tensor(shape))
  })
}

/** The functions whose numbers are sizes. */
export const takesSizes =
  /^(ones|zeros|random\w+|fill|eye|range|reshape|broadcastTo|tile|pad|slice|oneHot|topk|ensureShape|resize\w+)$/
