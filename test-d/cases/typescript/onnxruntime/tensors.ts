import * as runtime from 'onnxruntime-web'
import type { Dim, Shaped, Tensor } from 'starshape/onnxruntime'
import { is, shape } from '../expect.js'

const ort = runtime as unknown as Shaped<typeof runtime>
declare const n: number, loaded: number[], maybe: [2, 3] | undefined, type: runtime.Tensor.Type, T: Dim<'T'>

const ids = new ort.Tensor('int64', new BigInt64Array(6), [2, 3])
is<Tensor<[2, 3], 'int64'>>()(ids)
is<BigInt64Array>()(ids.data)
is<Tensor<[3], 'float32'>>()(new ort.Tensor('float32', [1, 2, 3]))
is<Tensor<[], 'bool'>>()(new ort.Tensor('bool', [true], []))
is<Tensor<[number], 'float32'>>()(new ort.Tensor(new Float32Array(4)))
is<Tensor<[2, 2], 'int8'>>()(new ort.Tensor(new Int8Array(4), [2, 2]))
is<Tensor<[4], 'uint8'>>()(new ort.Tensor(new Uint8ClampedArray(4), [4]))
is<Tensor<[2], 'string'>>()(new ort.Tensor(['a', 'b']))
is<Tensor<[4], 'uint4'>>()(new ort.Tensor('uint4', new Uint8Array(2), [4]))
is<Tensor<[1, number]>>()(new ort.Tensor(type, new Float32Array(n), [1, n]))
shape<[1, Dim<'T'>]>()(new ort.Tensor('int64', loaded, [1, T]))
shape<number[]>()(new ort.Tensor('int32', loaded, loaded))
shape<[2, 3] | [number]>()(new ort.Tensor('int32', loaded, maybe))

new ort.Tensor('float32', [1, 2, 3], [2, 2]) // E: hold 4 has 3
new ort.Tensor('int64', new Int32Array(6), [2, 3]) // E: BigInt64Array, Int32Array
new ort.Tensor('float32', loaded, [-1, 3]) // E: negative

is<Tensor<[3, 2], 'int64'>>()(ids.reshape([3, 2]))
shape<[1, 6]>()(ids.reshape([1, n]))
ids.reshape([4, 2]) // E: 6 elements not 8
ids.reshape([-1, 2]) // E: negative

// Plain and shaped tensors go in each other's place.
export const plain: runtime.Tensor = ids
export const typed: runtime.TypedTensor<'int64'> = ids
export const cast = plain as Tensor<[2, 3], 'int64'>
export const isTensor = (value: unknown) => value instanceof ort.Tensor && value.dims.length > 0
export const fromImage = (image: ImageData) => ort.Tensor.fromImage(image)

export function row<N extends number>(values: Float32Array, length: N): Tensor<[1, N], 'float32'> {
  return new ort.Tensor('float32', values, [1, length])
}
