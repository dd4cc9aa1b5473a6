import * as runtime from 'onnxruntime-web'
import type { Session, Shaped, Tensor } from 'starshape/onnxruntime'
import { is, shape } from '../expect.js'

const ort = runtime as unknown as Shaped<typeof runtime>
declare const session: Session<`(feeds: {ids: Tensor[int64, B, T], "past.0": NotRequired[Tensor[float32, B, 8]]})
  -> {logits: Tensor[float32, B, T, 100], text: Tensor[string, B]}`>
declare const plain: runtime.Tensor, gathered: Record<string, runtime.Tensor>, names: string[], loose: any
const ids = new ort.Tensor('int64', new BigInt64Array(6), [2, 3])

is<{ logits: Tensor<[2, 3, 100], 'float32'>; text: Tensor<[2], 'string'> }>()(await session.run({ ids }))
shape<[2, 3, 100]>()((await session.run({ ids }, { logSeverityLevel: 2 })).logits)
await session.run({ ids, 'past.0': new ort.Tensor('float32', new Float32Array(16), [2, 8]) })
await session.run({ ids, 'past.0': new ort.Tensor('float32', new Float32Array(24), [3, 8]) }) // E: B 2 3
await session.run({ ids: ids.reshape([6]) }) // E: feeds.ids 1 axis
await session.run({ ids, mask: ids }) // E: no input mask ids
await session.run({}) // E: ids

// What is not known fits, and gives unknown sizes.
shape<[number, number, 100]>()((await session.run({ ids: plain })).logits)
shape<[number, number, 100]>()((await session.run(gathered)).logits)
shape<[number, number, 100]>()((await session.run(loose)).logits)

is<{ text: Tensor<[2], 'string'> }>()(await session.run({ ids }, ['text']))
is<{ text: Tensor<[2], 'string'> }>()(await session.run({ ids }, { text: null }, { tag: 'a' }))
is<Tensor<[2], 'string'> | undefined>()((await session.run({ ids }, names)).text)
await session.run({ ids }, ['logit']) // E: no output logit logits

export const unsigned: runtime.InferenceSession = session

declare const misspelt: Session<'(feeds: {ids: Tensor[int64, B, T]) -> None'>
await misspelt.run({ ids }) // E: }
