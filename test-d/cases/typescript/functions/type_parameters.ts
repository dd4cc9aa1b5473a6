// Sizes that are the user's own type parameters: in messages, within lists and records, and in `scope`.
import type { Define, Fn, Tensor, Type } from 'starshape'
import { shape } from '../expect.js'

declare const matmul: Fn<'(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]'>
declare const add: Fn<'(a: Tensor[...], b: Tensor[...]) -> Tensor[...]'>
declare const dense: Fn<'(p: {w: Tensor[I, O], b: Tensor[O]}, x: Tensor[N, I]) -> Tensor[N, O]'>
declare const batch: Fn<'(xs: list[Tensor[D]], *, pad: Tensor[D], rows: N) -> Tensor[N, D]'>
declare const linear: Fn<'(w: Tensor[D, H]) -> Callable[[Tensor[*B, D]], Tensor[*B, H]]'>
declare const both: Fn<'(a: Tensor[*S], b: Tensor[*S], f: Callable[[Tensor[*S]], R]) -> R'>

export function layer<In extends number, Out extends number, S extends number[]>(
  w: Tensor<[In, Out]>, b: Tensor<[Out]>, x: Tensor<[2, In]>, rows: In, any: Tensor<S>,
) {
  const product: Tensor<[2, Out]> = dense({ w, b }, x)
  const stacked: Tensor<[In, Out]> = batch([b, b], { pad: b, rows })
  const applied: Tensor<[2, Out]> = linear(w)(x)
  matmul(w, w) // E: ${Out} ${In}
  dense({ w, b: { shape: [rows] } }, x) // E: ${Out} ${In} p.b
  linear(w)(b) // E: ${Out} ${In}
  both(b, any, (y) => y) // E: ${Out} *${S}
  return [product, stacked, applied]
}

declare const run: (signature: string, body: unknown) => unknown

class Layer<D extends number, Tag> {
  declare bias: Tensor<[D]>
  declare tag: Tag
  declare row: Type<'Tensor[1, D]', { scope: { D: D } }>
  def = run as Define<{ strict: true; scope: { D: D; Tag: Tag } }>
  shift = this.def('(x: Tensor[B, D]) -> Tensor[B, D]', (x) => add(add(x, this.bias), this.row))
  tagged = this.def('(x: Tensor[B, D]) -> tuple[Tensor[B, D], Tag]', (x) => [this.shift(x), this.tag])
  turned = this.def('(x: Tensor[B, D]) -> Tensor[D, B]', (x) => x) // E: Tensor[${D}, B]
  doubled = this.def('(x: Tensor[B, D]) -> Tensor[B, 2*D]', (x) => x) // E: 2*${D}
  lost = this.def('(x: Tensor[B, D]) -> Tensor[B, D]', (x) => x as Tensor) // E: rank proved
  // Without the scope, D is a variable of the signature.
  other = (run as Define)('(x: Tensor[B, D]) -> Tensor[B, D]', (x) => add(x, this.bias)) // E: ${D}
}

shape<[2, 3]>()(new Layer<3, string>().shift({ shape: [2, 3] }))
new Layer<3, string>().shift({ shape: [2, 4] }) // E: 4 3
