// Groups of data types, data types as variables and as arguments of aliases, and the signatures of gufuncs.
import type { Alias, Define, Fail, Fn, Tensor, Type } from 'starshape'
import { is, shape } from '../expect.js'

declare const def: Define
declare const f: Tensor<[3], 'float32'>, i: Tensor<[3], 'int32'>, b: Tensor<[3], 'bool'>, untyped: Tensor<[3]>
declare const either: Tensor<[3], 'float32' | 'int32'>

declare const real: Fn<'(x: Tensor[floating, N]) -> N'>
is<3>()(real(f))
real(untyped)
real(i) // E: x must be Tensor[floating, N], not Tensor[int32, 3]
real(either) // E: floating
declare const numeric: Fn<'(x: Tensor[number, N]) -> N'>
numeric(either)
numeric(b) // E: bool is not number

declare const same: Fn<'[D: integer, N](a: Tensor[D, N], b: Tensor[D, N]) -> Tensor[D, N]'>
is<Tensor<[3], 'int32'>>()(same(i, i))
same(f, f) // E: D must be integer
def('[D: floating, N](x: Tensor[D, N]) -> N', (x) => real(x))
def('(x: Tensor[floating, N]) -> N', (x) => real(x))
def('(x: Tensor[number, N]) -> N', (x) => real(x)) // E: floating

type Aliases = { scope: { Vector: Alias<'type Vector[D] = Tensor[D, Ndim[1]]'> } }
declare const counts: Fn<'(x: Vector[integer]) -> Vector[float32]', Aliases>
is<Tensor<[number], 'float32'>>()(counts(i))
counts(f) // E: integer

declare const stacked: Tensor<[7, 2, 3]>, w: Tensor<[3, 4]>
declare const matmul: Fn<'(m,n),(n,p)->(m,p)'>
shape<[7, 2, 4]>()(matmul(stacked, w))
matmul(w, w) // E: n is 4 in x1 [3, 4] but 3 in x2
declare const total: Fn<'(n) -> ()'>
shape<[7, 2]>()(total(stacked))
declare const cross: Fn<'(3),(3)->(3),(k)'>
shape<[7, 2, number]>()(cross(stacked, f)[1])
declare const product: Type<'Gufunc["(n?,k),(k,m?)->(n?,m?)"]'>
shape<[7, 2]>()(product(stacked, f))
shape<[]>()(product(f, f))
def('(m,n),(n,p)->(m,p)', (a, b) => matmul(a, b))
declare const unannotated: Fn<'(a, b) -> (int)'>
is<number>()(unannotated(1, 'b'))

declare const message: <Wrong extends Fail>() => Wrong['message']
message<Fn<'(m,n),(n p+)->(m)'>>() satisfies 0 // E: is malformed

// A group's name is a size where the signature also has it as a variable.
declare const last: Fn<'(x: Tensor[word, character]) -> Tensor[character]'>
shape<[4]>()(last(w))
