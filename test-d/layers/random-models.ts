// Random programs that build a model in one of the three ways and use it, as text.

import fc from 'fast-check'
import { words } from '../differential/draw.js'
import { tf } from './library.js'
import { json, LayerDraw, type LayerText, layer, print } from './random-layers.js'

const zeros = (shape: number[]): string => `tf.zeros(${json(shape)})`

/** A tensor of a model that is being drawn: its name in the program, and the real shape of one sample. */
interface Node {
  name: string
  row: number[]
}

/** The shapes of one sample of what the real layer gives. If it throws, the draw goes on from the first input. */
function rowsAfter(layerText: string, rows: number[][]): number[][] {
  const inputs = rows.map((row) => tf.zeros([1, ...row]))
  try {
    const outputs = new Function('tf', `return ${layerText}`)(tf).apply(rows.length > 1 ? inputs : inputs[0])
    return [outputs].flat().map(({ shape }) => shape.slice(1))
  } catch {
    return [rows[0]]
  }
}

class ModelDraw extends LayerDraw {
  private readonly samples = this.size()
  private readonly lines: string[] = []

  private sample = (): number[] => this.list(this.pick([1, 2, 2, 3, 3, 3, 4]), () => this.pick([3, 4, 5, 6, 7]))

  /** Now and then the length of a sequence is left free. */
  private declared = (row: number[]): (number | null)[] => (row.length === 2 && this.oneIn(4) ? [null, row[1]] : row)

  private batch = (row: number[]): string =>
    zeros(this.oneIn(25) ? row : [this.samples, ...(this.oneIn(5) ? this.near(row) : row)])

  private stack(row: number[]): { layers: string[]; output: number[] } {
    const isText = row.length === 1 && this.oneIn(3)
    const [layers, texts] = [[] as LayerText[], [] as string[]]
    let output = row
    for (let count = 1 + this.below(4); count > 0; count--) {
      const embedding = layer('embedding', { inputDim: 5, outputDim: this.size(), inputLength: this.maybe(row[0]) })
      layers.push(isText && layers.length === 0 ? embedding : this.forRow(output))
      output = rowsAfter(print(layers[layers.length - 1]), [output])[0]
    }
    const shape = this.declared(row)
    const own = this.oneIn(5) ? { batchInputShape: [null, ...shape] } : { inputShape: shape }
    if (this.oneIn(8)) texts.push(print(layer('inputLayer', own)), print(layers[0]))
    else texts.push(print(layers[0], isText ? {} : own))
    return { layers: [...texts, ...layers.slice(1).map((next) => print(next))], output }
  }

  private use(inputs: number[][], outputs: number[][], remembersLoss: boolean): string[] {
    const list = (items: string[]): string => (items.length > 1 ? `[${items.join(', ')}]` : items[0])
    const x = list(inputs.map(this.batch))
    if (!this.oneIn(4))
      return [...this.lines, `return model.${this.pick(['predict', 'predict', 'predictOnBatch'])}(${x})`]
    const isSparse = outputs.every((row) => row.length === 1 && row[0] > 1) && this.oneIn(2)
    const asClasses = remembersLoss && this.oneIn(6) ? !isSparse : isSparse
    const targets = () => list(outputs.map((row) => zeros(this.near([this.samples, ...(asClasses ? [] : row)]))))
    return [
      ...this.lines,
      `model.compile({ optimizer: 'sgd', loss: '${isSparse ? 'sparseCategoricalCrossentropy' : 'meanSquaredError'}' })`,
      this.oneIn(2)
        ? `model.evaluate(${x}, ${targets()})`
        : `await model.fit(${x}, ${targets()}, { epochs: 0, verbose: 0, validationData: [${x}, ${targets()}] })`,
      `return model.predict(${x})`,
    ]
  }

  listed(): string[] {
    const row = this.sample()
    const { layers, output } = this.stack(row)
    this.lines.push(`const model = tf.sequential({ layers: [${layers.join(', ')}] })`)
    return this.use([row], [output], false)
  }

  added(): string[] {
    const row = this.sample()
    const { layers, output } = this.stack(row)
    this.lines.push('const model: Sequential = tf.sequential()', ...layers.map((next) => `model.add(${next})`))
    return this.use([row], [output], true)
  }

  private apply(layerText: string, inputs: Node[]): Node[] {
    const rows = rowsAfter(
      layerText,
      inputs.map(({ row }) => row),
    )
    const nodes = rows.map((row, index) => ({ name: `t${this.lines.length}_${index}`, row }))
    const list = (items: Node[]) => (items.length > 1 ? `[${items.map(({ name }) => name).join(', ')}]` : items[0].name)
    this.lines.push(`const ${list(nodes)} = ${layerText}.apply(${list(inputs)})`)
    return nodes
  }

  private merge(top: Node, other: Node): Node {
    const name = this.pick(words('add average maximum minimum multiply concatenate concatenate dot'))
    const args = name === 'dot' ? { axes: this.pick([-1, 1, [1, 1]] as unknown[]) } : {}
    const axis = name === 'concatenate' ? this.maybe(this.pick([1, -1])) : undefined
    return this.apply(print(layer(name, { ...args, axis })), [top, other])[0]
  }

  private step(top: Node): Node[] {
    const kind = this.below(8)
    if (kind === 0) {
      const units = this.oneIn(4) ? this.size() : top.row[top.row.length - 1]
      return [this.merge(top, this.apply(print(layer('dense', { units })), [top])[0])]
    }
    if (kind === 1) return this.apply(`tf.sequential({ layers: [${this.stack(top.row).layers.join(', ')}] })`, [top])
    if (kind > 3 || top.row.length !== 2) return this.apply(print(this.forRow(top.row)), [top])
    if (kind === 2) return this.apply(print(this.recurrent(true)), [top]).slice(0, 2)
    const units = this.size()
    const [, ...states] = this.apply(print(layer('lstm', { units, returnState: true })), [top])
    const decoder = layer('lstm', { units: this.near([units])[0], returnSequences: true })
    return this.apply(print(decoder), [top, ...states])
  }

  joined(): string[] {
    const first = this.sample()
    const inputs = (this.oneIn(4) ? [first, this.near(first)] : [first]).map((row, index) => ({
      name: `x${index}`,
      row,
    }))
    const isSequence = this.declared(first)[0] === null
    for (const { name, row } of inputs) {
      this.lines.push(`const ${name} = tf.input({ shape: ${json(isSequence ? [null, row[1]] : row)} })`)
    }
    let outputs = [inputs.length > 1 ? this.merge(inputs[0], inputs[1]) : inputs[0]]
    for (let count = 1 + this.below(3); count > 0; count--) outputs = this.step(outputs[0])
    const [ins, outs] = [inputs, outputs].map((nodes) => `[${nodes.map(({ name }) => name).join(', ')}]`)
    this.lines.push(`const model = tf.model({ inputs: ${ins}, outputs: ${outs} })`)
    const rowsOf = (nodes: Node[]) => nodes.map(({ row }) => row)
    return this.use(rowsOf(inputs), rowsOf(outputs), false)
  }

  applied(): string[] {
    const row = this.sample()
    return [`return ${print(this.oneIn(4) ? this.preprocessing() : this.forRow(row))}.apply(${zeros([2, ...row])})`]
  }
}

const ways = ['listed', 'added', 'joined', 'listed', 'added', 'joined', 'applied'] as const

/** Expressions that each give what a model predicts. */
export function drawModels(count: number, seed: number): string[] {
  const numbers = fc.sample(fc.array(fc.nat(), { minLength: 600, maxLength: 600 }), {
    seed,
    numRuns: count,
    unbiased: true,
  })
  return numbers.map((each, index) => {
    const statements = tf.tidy(() => new ModelDraw(each)[ways[index % ways.length]]())
    return `await (async () => { ${statements.join('; ')} })()`
  })
}
