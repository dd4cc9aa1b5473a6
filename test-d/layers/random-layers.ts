// Random layers, as text. Most suit the shape that they are drawn for, and the rest are slightly off.

import { Draw, words } from '../differential/draw.js'

export const json = JSON.stringify

/** A layer's function and arguments. A value that is left `undefined` is not written. */
export interface LayerText {
  name: string
  args: Record<string, unknown>
}

const isLayer = (value: unknown): value is LayerText => typeof value === 'object' && value !== null && 'args' in value

const printValue = (value: unknown): string =>
  isLayer(value) ? print(value) : Array.isArray(value) ? `[${value.map(printValue).join(', ')}]` : json(value)

export function print({ name, args }: LayerText, more: LayerText['args'] = {}): string {
  const given = Object.entries({ ...args, ...more }).filter(([, value]) => value !== undefined)
  return `tf.layers.${name}({ ${given.map(([key, value]) => `${key}: ${printValue(value)}`).join(', ')} })`
}

export const layer = (name: string, args: LayerText['args'] = {}): LayerText => ({ name, args })

export class LayerDraw extends Draw {
  maybe = <Value>(value: Value, oneIn = 2): Value | undefined => (this.oneIn(oneIn) ? value : undefined)
  private perAxis = (axes: number, sizes: number[]): number | number[] =>
    this.oneIn(2) ? this.pick(sizes) : this.list(axes, () => this.pick(sizes))
  private padding = (): string | undefined => this.maybe(this.pick(['same', 'same', 'valid']))
  private format = (): string | undefined => this.maybe(this.pick(['channelsFirst', 'channelsLast']), 4)
  private margins = (): unknown =>
    this.pick([1, [0, 1], this.list(2, () => this.list(2, () => this.below(2)))] as unknown[])

  private window = (axes: number): LayerText['args'] => ({
    kernelSize: this.perAxis(axes, [1, 2, 2, 3]),
    strides: this.maybe(this.perAxis(axes, [1, 2]), 3),
    dilationRate: this.maybe(2, 10),
    padding: this.padding(),
    dataFormat: axes === 1 ? undefined : this.format(),
  })

  private convolution = (name: string, axes: number): LayerText =>
    layer(name, { filters: this.size(), ...this.window(axes) })

  private pool = (axes: number): LayerText =>
    layer(`${this.pick(words('maxPooling averagePooling avgPool avgPooling'))}${axes}d`, {
      poolSize: this.maybe(this.perAxis(axes, [1, 2, 3])),
      strides: this.maybe(this.perAxis(axes, [1, 2])),
      padding: this.padding(),
      dataFormat: axes === 1 ? undefined : this.format(),
    })

  private cell = (): LayerText =>
    layer(this.pick(words('lstmCell gruCell simpleRNNCell')), { units: this.size(), recurrentInitializer: 'zeros' })

  recurrent = (returnState?: true): LayerText => {
    const flags = { returnSequences: this.maybe(!this.oneIn(4)), returnState }
    const cells = this.list(2, this.cell)
    const simple = layer(this.pick(words('lstm gru simpleRNN')), { ...this.cell().args, ...flags })
    const mergeMode = this.maybe(this.pick(words('concat sum mul ave')))
    return this.pick([
      simple,
      simple,
      layer('bidirectional', { layer: simple, mergeMode }),
      layer('rnn', { cell: this.pick([cells[0], cells, layer('stackedRNNCells', { cells })] as unknown[]), ...flags }),
    ])
  }

  private reshape = (row: number[]): LayerText => {
    const sizes = this.near(this.pick([[...row, 1], [...row].reverse(), [row.reduce((a, b) => a * b, 1)]]))
    return layer('reshape', { targetShape: sizes.length > 4 ? [-1] : sizes })
  }

  private ofAnyRank = (row: number[]): LayerText =>
    this.pick([
      () => layer('dense', { units: this.size(), activation: this.maybe('relu') }),
      () => layer('dense', { units: this.size() }),
      () => layer(this.pick(words('elu reLU leakyReLU prelu thresholdedReLU masking'))),
      () => layer(this.pick(words('dropout alphaDropout gaussianDropout')), { rate: 0.5 }),
      () => this.pick([layer('activation', { activation: 'tanh' }), layer('rescaling', { scale: 2 })]),
      () => this.pick([layer('gaussianNoise', { stddev: 1 }), layer('softmax', { axis: this.maybe(-1) })]),
      () => layer(this.pick(['batchNormalization', 'layerNormalization']), { axis: this.maybe(this.pick([1, -1])) }),
      () => this.reshape(row),
      () => layer('permute', { dims: this.order(row.length).map((axis) => ((axis + row.length) % row.length) + 1) }),
      () => (row.length > 1 || this.oneIn(8) ? layer('flatten') : layer('repeatVector', { n: this.size() })),
    ])()

  private ofRank(row: number[]): (() => LayerText)[] {
    const eachStep = () => layer('timeDistributed', { layer: this.forRow(row.slice(1), false) })
    const global = (axes: string) => this.pick(words('globalAveragePooling globalMaxPooling globalMaxPool')) + axes
    const byRank = [
      [() => layer('repeatVector', { n: this.size() }), () => layer('dense', { units: this.size() })],
      [
        () => this.convolution('conv1d', 1),
        () => this.pool(1),
        () => layer(global('1d')),
        () => layer('spatialDropout1d', { rate: 0.5 }),
        () => this.recurrent(),
        () => this.recurrent(),
        eachStep,
      ],
      [
        () => this.convolution('conv2d', 2),
        () => this.convolution(this.pick(words('conv2d conv2dTranspose separableConv2d')), 2),
        () => layer('depthwiseConv2d', { depthMultiplier: this.maybe(2), ...this.window(2) }),
        () => this.pool(2),
        () => layer(global('2d'), { dataFormat: this.format() }),
        () => layer('zeroPadding2d', { padding: this.maybe(this.margins()), dataFormat: this.format() }),
        () => layer('cropping2D', { cropping: this.margins(), dataFormat: this.format() }),
        () => layer('upSampling2d', { size: this.maybe([1, 2]), dataFormat: this.format() }),
        eachStep,
      ],
      [
        () => this.convolution(this.pick(['conv3d', 'conv3dTranspose']), 3),
        () => this.pool(3),
        () => layer('convLstm2d', { ...this.recurrentWindow(), returnSequences: this.maybe(true) }),
        eachStep,
      ],
    ]
    return byRank[Math.min(Math.max(row.length, 1), 4) - 1]
  }

  private recurrentWindow = (): LayerText['args'] => ({
    filters: this.size(),
    kernelSize: this.perAxis(2, [1, 2]),
    padding: this.padding(),
    recurrentInitializer: 'zeros',
  })

  /** A layer for samples of this shape. */
  forRow(row: number[], mayErr = true): LayerText {
    if (row.length > 0 && this.oneIn(3)) return this.ofAnyRank(row)
    return this.pick(this.ofRank(mayErr && this.oneIn(25) ? this.shape(1, 4) : row))()
  }

  /** Layers that report wrong shapes while a model is built, and so are drawn only for tensors. */
  preprocessing = (): LayerText =>
    this.pick([
      layer(this.pick(['resizing', 'centerCrop']), { height: this.size(), width: this.size() }),
      layer('categoryEncoding', { numTokens: 3, outputMode: this.maybe(this.pick(words('oneHot multiHot count'))) }),
    ])
}
