// Prints the type to cast a model's session to: `npx tsx examples/onnx-signature.ts model.onnx`.

import { readFile } from 'node:fs/promises'
import { env, InferenceSession } from 'onnxruntime-web'

type Value = InferenceSession.ValueMetadata

const isName = (text: string): boolean => /^[A-Za-z]\w*$/.test(text)

const sizesOf = (value: Value): readonly (number | string)[] => (value.isTensor ? value.shape : [])

/** A variable for each size that the inputs name. In capitals, none can be a type's name. */
function nameSizes(inputs: readonly Value[]): Map<number | string, string> {
  const variables = new Map<number | string, string>()
  for (const size of inputs.flatMap(sizesOf)) {
    if (typeof size !== 'string' || !isName(size) || variables.has(size)) continue
    let variable = size.toUpperCase()
    while ([...variables.values()].includes(variable)) variable += '_'
    variables.set(size, variable)
  }
  return variables
}

function printType(value: Value, variables: Map<number | string, string>): string {
  if (!value.isTensor) return 'Any'
  // A scalar and a tensor of unknown rank both have no sizes here, and `Tensor[float32]` is true of both.
  const sizes = value.shape.map((size) => variables.get(size) ?? (typeof size === 'number' && size >= 0 ? size : 'int'))
  return `Tensor[${[value.type, ...sizes].join(', ')}]`
}

function printSessionType({ inputMetadata, outputMetadata }: InferenceSession): string {
  const variables = nameSizes(inputMetadata)
  const printRecord = (values: readonly Value[]): string =>
    `{\n${values.map((value) => `  ${JSON.stringify(value.name)}: ${printType(value, variables)},\n`).join('')}}`
  const signature = `(feeds: ${printRecord(inputMetadata)}) -> ${printRecord(outputMetadata)}`
  return `Session<\`${signature.replace(/[\\`$]/g, '\\$&')}\`>`
}

const [path, ...others] = process.argv.slice(2)
try {
  if (path === undefined || others.length > 0) throw new Error('give the path of one .onnx file')
  env.wasm.numThreads = 1
  const session = await InferenceSession.create(await readFile(path))
  console.log(printSessionType(session))
  await session.release()
} catch (error) {
  console.error(`onnx-signature: ${error instanceof Error ? error.message : error}`)
  process.exitCode = 1
}
