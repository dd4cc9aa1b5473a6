// Random calls of numpy-ts on arrays of any data type, with those whose types cannot be exact.

import { choices, words } from '../draw.js'
import { binary, CallDraw, json, kinds, ones, unstretched } from './calls.js'

/** Calls whose results have sizes that are in the data, or that the library may get wrong. */
const vagueKinds: typeof kinds = [
  (d, _, x) => `np.${d.pick(words('unique unique_values nonzero argwhere flatnonzero where trim_zeros'))}(${x})`,
  (d, _, x) => `np.${d.pick(words('union1d intersect1d setdiff1d setxor1d in1d extract'))}(${x}, ${x})`,
  (d, _, x) => `np.unique_all(${x}).${d.pick(words('values indices inverse_indices counts'))}`,
  (d, _, x) => d.call('bindex', x, `${x}.greater(0)`),
  (d, s, x) => `np.block([[${x}, ${x}], [${ones(d.near(s))}, ${x}]])`,
  (d, s, x) => `np.select([${ones(d.stretchable(s))}], [${x}])`,
  (d, s, x) => `np.vecdot(${ones(d.stretchable(s))}, ${x})`,
  (d) => `np.ix_(${ones([d.size()])}, ${ones([d.size()])})`,
  (d) => `np.meshgrid(${ones([d.size()])}, ${ones([d.size()])}, { sparse: true })`,
  (d) => `np.histogram2d(np.arange(4), np.arange(4), ${json(d.pick([3, d.shape(2, 2)]))})`,
  (d) => `np.polyfit(np.arange(9), np.arange(9), ${d.below(3)})`,
  (d, _, x) => `${x}.view(${d.pick(['', "'int64'"])})`,
  (d) => `np.${d.pick(['gcd', 'lcm'])}(np.arange(1, 4, 1, 'int32'), ${d.pick([2, "np.arange(1, 4, 1, 'int16')"])})`,
  (d) => {
    const large = (): string => ones(d.pick([[32], [32, 1], [1, 32], [1, 1], [1], [4, 8], [1, 4, 8], [4, 1]]))
    const name = d.pick([...binary, ...unstretched])
    return d.oneIn(4) ? `np.where(${large()}, ${large()}, ${large()})` : d.call(name, large(), large())
  },
]

const dataTypes = words(`bool int8 int16 int32 int32 int64 uint8 uint16 uint32 uint64 float16 float32 float32 float64
  complex64 complex128`)

/** Calls of every kind, with a data type for each array. The library throws on many of them. */
export function drawTypedCalls(count: number, seed: number): string[] {
  const every = [...kinds, ...vagueKinds]
  return choices(count, seed).map((numbers, index) => {
    const draw = new CallDraw(numbers)
    const [shape, usual] = [draw.shape(), draw.pick(dataTypes)]
    const call = every[index % every.length](draw, shape, ones(shape))
    return call.replace(
      /np\.ones\((\[[\d,]*\])\)/g,
      (_, sizes) => `np.ones(${sizes}, '${draw.oneIn(3) ? draw.pick(dataTypes) : usual}')`,
    )
  })
}
