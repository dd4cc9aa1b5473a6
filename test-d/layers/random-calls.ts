// Random calls of the specialised functions and the metrics, as text. Most are valid, and the rest are slightly off.

import { choices, Draw, words } from '../differential/draw.js'

const json = JSON.stringify
const ones = (shape: number[], dtype = 'float32'): string => `tf.ones(${json(shape)}, '${dtype}')`
const indices = (shape: number[]): string => `tf.zeros(${json(shape)}, 'int32')`
const complex = (shape: number[]): string => `tf.complex(${ones(shape)}, ${ones(shape)})`

class CallDraw extends Draw {
  extent = (axes: number, sizes: number[]): string =>
    json(this.oneIn(2) ? this.pick(sizes) : this.list(axes, () => this.pick(sizes)))
  padding = (): string => this.pick(["'same'", "'valid'"])
  /** With or without a batch axis. */
  grid = (axes: number, channels: number): number[] => [
    ...this.shape(this.oneIn(20) ? 2 : 0, this.oneIn(20) ? 2 : 1).slice(0, 2),
    ...this.list(axes, () => this.pick([3, 4, 5, 6])),
    channels,
  ]
  /** As a function, or as a method. */
  call = (name: string, first: string, ...others: unknown[]): string =>
    this.oneIn(3) ? `${first}.${name}(${others.join(', ')})` : `tf.${name}(${[first, ...others].join(', ')})`
  /** The first few of a function's optional arguments. */
  some = (...args: unknown[]): string =>
    args
      .slice(0, this.below(args.length + 1))
      .map((arg) => `, ${arg}`)
      .join('')
}

type Kind = (draw: CallDraw, shape: number[]) => string

const metrics = words(`binaryAccuracy binaryCrossentropy categoricalAccuracy categoricalCrossentropy cosineProximity
  meanAbsoluteError meanAbsolutePercentageError meanSquaredError mape MAPE mse MSE precision recall r2Score`)

const volumes: Kind[] = [
  (d) => {
    const pad = d.pick([d.padding(), d.padding(), '1', "1, 'ceil'", "0, 'round'"])
    const window = `${d.extent(3, [1, 2, 3])}, ${d.extent(3, [1, 2])}, ${pad}`
    return `tf.${d.pick(['maxPool3d', 'avgPool3d'])}(${ones(d.grid(3, 2))}, ${window})`
  },
  (d) => {
    const filter = ones(d.near([...d.list(3, () => d.pick([1, 2])), 2, d.size()]))
    const steps = d.oneIn(3) ? `1, ${d.padding()}, 'NDHWC', ${d.extent(3, [1, 2])}` : `${d.extent(3, [1, 2])}, 'valid'`
    return `tf.conv3d(${ones(d.grid(3, 2))}, ${filter}, ${steps})`
  },
  (d) => {
    const x = d.grid(3, 2)
    const output = [...x.slice(0, -1), ...d.near([3])]
    const filter = ones(d.near([1, 1, 1, 3, 2]))
    return x.length > 5 ? ones(x) : `tf.conv3dTranspose(${ones(x)}, ${filter}, ${json(output)}, 1, 'same')`
  },
  (d) => {
    const filter = ones(d.near([d.pick([1, 2]), 2, 3]))
    return d.call('dilation2d', ones(d.grid(2, 3)), filter, d.extent(2, [1, 2]), d.padding(), d.extent(2, [1, 2]))
  },
  (d) => {
    const window = `${d.extent(2, [1, 2, 3])}, ${d.extent(2, [1, 2])}, ${d.padding()}`
    return `tf.maxPoolWithArgmax(${ones([2, 5, d.size() + 2, 3])}, ${window}).${d.pick(['result', 'indexes'])}`
  },
  (d) =>
    d.oneIn(2)
      ? `tf.image.threshold(${ones(d.grid(2, d.pick([1, 2, 3, 3])))})`
      : `tf.image.transform(${ones([2, 4, 5, 3])}, ${ones(d.near([d.pick([1, 2]), 8]))}${d.some("'nearest'", "'wrap'", 0, '[3, 2]')})`,
]

const signals: Kind[] = [
  (d, s) => d.call(d.pick(['fft', 'ifft', 'irfft']), d.oneIn(10) ? ones(s) : complex([...s.slice(1), d.size()])),
  (d, s) => `tf.spectral.rfft(${ones([...s.slice(1), d.size()])}${d.some(d.size())})`,
  (d) => `tf.signal.frame(${ones([d.size() + 3])}, ${d.size()}, ${d.size()}${d.some(d.oneIn(2))})`,
  (d) => `tf.signal.stft(${ones([d.size() + 7])}, ${d.size() + 1}, ${d.size()}${d.some(d.size() + 1)})`,
  (d) => d.pick([`tf.signal.${d.pick(['hann', 'hamming'])}Window(${d.size()})`, `tf.cosineWindow(${d.size()}, 1, 1)`]),
]

const selections: Kind[] = [
  (d, s) => `tf.gatherND(${ones(s)}, ${indices([...d.shape(0, 2), 1 + d.below(s.length + 1)])})`,
  (d, s) => {
    const [front, depth] = [d.shape(1, 2), 1 + d.below(Math.max(s.length, 1))]
    const at = `${indices([...front, depth])}, ${ones(d.near([...front, ...s.slice(depth)]))}`
    return d.oneIn(2) ? `tf.scatterND(${at}, ${json(s)})` : `tf.tensorScatterUpdate(${ones(s)}, ${at})`
  },
  (d, s) => `tf.sparseToDense(${indices(d.near([3, s.length]))}, ${ones(d.pick([[], [3], d.near([3])]))}, ${json(s)})`,
  (d, s) => {
    const count = 1 + d.below(Math.max(s.length, 1))
    const steps = d.list(count, () => d.pick([1, 1, 1, 2, -1]))
    const [low, high] = [d.list(count, () => d.pick([0, 0, 1])), d.list(count, () => d.pick([-1, 3, 7, 7]))]
    const begin = steps.map((step, axis) => (step > 0 ? low : high)[axis])
    const end = steps.map((step, axis) => (step > 0 ? high : low)[axis])
    const bit = (): number => (d.oneIn(3) ? 2 ** d.below(count) : 0)
    const masks = [d.below(2 ** count), d.below(2 ** count), bit(), bit(), Math.min(...steps) > 0 ? bit() : 0]
    return d.call('stridedSlice', ones(s), json(begin), json(end), json(steps), ...masks.slice(0, d.below(6)))
  },
  (d) => {
    const blocks = d.list(1 + d.below(2), () => d.pick([1, 2, 2, 3]))
    const margins = json(blocks.map(() => [d.below(2), d.below(2)]))
    const x = ones([d.pick([4, 6, 12, 36]), ...d.shape(2, 3).map((size) => size + 2)])
    return d.call(d.pick(['spaceToBatchND', 'batchToSpaceND']), x, json(blocks), margins)
  },
  (d) => `tf.meshgrid(${ones(d.shape(1, 2))}${d.some(ones([d.size()]), `{ indexing: '${d.pick(['ij', 'xy'])}' }`)})`,
]

const counts: Kind[] = [
  (d) => {
    const [name, shape] = d.oneIn(2) ? ['bincount', [d.size()]] : ['denseBincount', d.shape(1, 3)]
    return `tf.${name}(${indices(shape)}, ${d.oneIn(2) ? '[]' : ones(d.near(shape))}, ${d.size()})`
  },
  (d, s) => {
    const name = d.pick(words('searchSorted lowerBound upperBound'))
    return `tf.${name}(${ones([...s.slice(1), 3])}, ${ones([...d.near(s.slice(1)), d.size()])})`
  },
  (d, s) => d.call('unsortedSegmentSum', ones([3, ...s]), indices(d.near([3])), d.size()),
  (d, s) =>
    d.pick([
      `await tf.inTopKAsync(${ones(s)}, ${indices(d.near(s.slice(0, -1)))}${d.some(d.size())})`,
      `tf.movingAverage(${ones(s)}, ${ones(d.near(s))}, 0.5, 1)`,
      `tf.broadcastArgs(${ones([d.size()], 'int32')}, ${json(d.list(d.size(), () => 1))})`,
      `tf.math.confusionMatrix(${indices([4])}, ${indices(d.near([4]))}, ${d.size()})`,
    ]),
  (d) => {
    const [batch, inputs, units] = d.shape(3, 3)
    const shapes = [[inputs + units, 4 * units], [4 * units], [batch, inputs], [batch, units], [batch, units]]
    const off = d.below(12)
    return `tf.basicLSTMCell(1, ${shapes.map((shape, index) => ones(index === off ? [...shape.slice(1), 7] : shape))})`
  },
  (d) =>
    d.pick([
      `tf.linalg.qr(${ones(d.shape(1, 3))}${d.some(d.oneIn(2))})`,
      `tf.linalg.gramSchmidt(${ones(d.shape(2, 2))})`,
      `tf.linalg.gramSchmidt([${ones([3])}, ${ones(d.near([3]))}])`,
    ]),
  (d, s) =>
    `tf.metrics.${d.pick(metrics)}(${ones(d.oneIn(4) ? d.stretchable([...s, 2]) : [...s, 2])}, ${ones([...s, 2])})`,
  (d, s) => `tf.metrics.sparseCategoricalAccuracy(${ones(d.near(d.pick([s, [...s, 1]])))}, ${ones([...s, 3])})`,
]

// Of these the data decides some sizes, so the results that it does not decide are drawn more often.
const irregular: Kind = (d, s) => {
  const rows = `tf.sparse.sparseFillEmptyRows(${indices([2, 2])}, ${ones(d.near([2]))}, [3, 3], 0)`
  const ranges = 'tf.raggedRange([0, 1], [2, 3], 1)'
  const pieces = "tf.string.stringSplit(['a b', 'c'], ' ')"
  const grams = "tf.string.stringNGrams(['a', 'b'], tf.tensor1d([0, 2], 'int32'), '|', [2], '', '', 0, false)"
  const dataDecides = [
    `await tf.booleanMaskAsync(${ones(s)}, ${ones(d.near(s.slice(0, 1)), 'bool')})`,
    `await tf.whereAsync(${ones(s, 'bool')})`,
    'await tf.setdiff1dAsync([1, 2], [2])',
    `tf.sparse.sparseSegment${d.pick(['Mean', 'Sum'])}(${ones([3, ...s])}, [0, 1], [0, 0])`,
    `tf.raggedGather([tf.tensor1d([0, 1, 2], 'int32')], ${ones([2, ...s])}, [0], 1).outputDenseValues`,
    `${rows}.${d.pick(['outputIndices', 'outputValues', 'emptyRowIndicator'])}`,
    `${pieces}.${d.pick(['indices', 'values'])}`,
    `${ranges}.rtDenseValues`,
    `${grams}.nGrams`,
  ]
  return d.pick(
    d.oneIn(3)
      ? dataDecides
      : [
          `${rows}.reverseIndexMap`,
          `${ranges}.rtNestedSplits`,
          `${pieces}.shape`,
          `${grams}.nGramsSplits`,
          `tf.sparse.sparseReshape(${indices([3, 2])}, [2, 3], ${d.pick(['[6]', '[1, 2, 3]'])}).outputIndices`,
          "tf.string.stringToHashBucketFast([['a', 'b']], 5)",
          "tf.string.staticRegexReplace(['a', 'b'], 'a', 'c')",
          `tf.raggedTensorToTensor([2, ${d.size()}], [1, 2], 0, [tf.tensor1d([0, 1, 2], 'int32')], ['ROW_SPLITS'])`,
        ],
  )
}

const kinds = [...volumes, ...signals, ...selections, ...counts, irregular]

export const drawCalls = (count: number, seed: number): string[] =>
  choices(count, seed).map((numbers, index) => {
    const draw = new CallDraw(numbers)
    return kinds[index % kinds.length](draw, draw.shape())
  })
