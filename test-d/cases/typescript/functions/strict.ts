// What `strict` refuses, and in which words.
import type { Arithmetic, Define, Dim, Fn, Slice, Tensor } from 'starshape'
import { is, shape } from '../expect.js'

declare const def: Define<{ strict: true; scope: { Date: Date } }>, loose: Define
declare const vague: Tensor<[number, number]>, rankless: Tensor, anything: any
declare const blur: Fn<'(x: Tensor[N, D]) -> Tensor[:, D]'>, same: Fn<'(x: Tensor[*S]) -> Tensor[*S]'>
const size = { add: (a, b) => a + b, mul: (a, b) => a * b } as Arithmetic

def('(x: Tensor[N, D]) -> Tensor[N, D]', (x) => same(x))
def('(x: Tensor[N, D]) -> Tensor[N, D]', same)
def('(x: Tensor[N, D]) -> Tensor[N, D]', <T>(x: T) => x)
def('(x: Tensor[N, D]) -> Tensor[:, D]', (x) => blur(x))
def('(x: Tensor[*B, D]) -> Tensor', () => anything)
def('(x: Tensor[*B, D]) -> Tensor[*B, D] | None', (x) => (anything ? x : undefined))
def('(x: Tensor[N]) -> tuple[int, str, Date]', () => [anything, anything, new Date()])
def('(a: A, b: B) -> A*B + 1', (a, b) => size.add(size.mul(a, b), 1))
def('(x: T) -> list[T]', (x) => [x])
def('(w: Tensor[D]) -> Callable[[Tensor[B, D]], Tensor[B, D]]', () => same)
loose('(x: Tensor[N, D]) -> Tensor[N, D]', (x) => blur(x))

def('(x: Tensor[N, D]) -> Tensor[N, D]', (x) => blur(x)) // E: [:, size N proved
def('(x: Tensor[N, D]) -> Tensor[N, D]', blur) // E: size N proved
def('(x: Tensor[N, D]) -> Tensor[:, :]', () => rankless) // E: rank proved
def('(x: Tensor[*S]) -> Tensor[*S]', () => rankless) // E: rank *S proved
def('(x: Tensor[N]) -> Tensor[N]', () => anything) // E: rank proved
def('(x: Tensor[N]) -> Tensor[int32, N]', (x) => x) // E: data type int32 proved
def('(a: A, b: B) -> A*B', (a, b) => a * b) // E: plain number A*B
def('(a: A, b: B) -> A*B', (a, b) => size.add(a, b)) // E: must be A*B
def('(x: Tensor[N, D]) -> tuple[Tensor[N, D], Tensor[N, D]]', (x) => [x, vague]) // E: result[1] proved
def('(x: Tensor[N, D]) -> list[Tensor[N, D]]', (x) => [x, vague]) // E: item proved
def('(x: Tensor[N, D]) -> dict[str, Tensor[N, D]]', () => ({ vague })) // E: value proved
def('(x: Tensor[N, D]) -> Tensor[N, D] | None', (x) => (anything ? x : vague)) // E: proved
def('(x: Tensor[N, D]) -> Awaitable[Tensor[N, D]]', async (x) => blur(x)) // E: size N proved
def('(x: Tensor[N, D]) -> Iterator[Tensor[N, D]]', function* (x) { yield blur(x) }) // E: item proved
def('(x: Tensor[N, D]) -> Generator[int, None, Tensor[N, D]]', function* (x) { return blur(x) }) // E: returns proved
def('(w: Tensor[D]) -> Callable[[Tensor[B, D]], Tensor[B, D]]', () => (x) => blur(x)) // E: size B proved
def('(w: Tensor[D]) -> Callable[[Tensor[B, D]], Tensor[B, D]]', () => blur) // E: size B proved

declare const sub: Fn<'(a: Tensor[...], b: Tensor[...]) -> Tensor[...]', { strict: true }>
declare const column: Tensor<[32, 1]>, row: Tensor<[32]>
sub(column, row) // E: grows both [1,
sub(row, column) // E: grows both [1,
shape<[32, 32]>()(sub(column, { shape: [1, 32] }))
shape<[8, 32]>()(sub({ shape: [8, 32] }, row))
shape<[32, 1]>()(sub(column, { shape: [1] }))

def('(when: Moment) -> None', () => {}) // E: Moment once scope
def('(xs: list[Item]) -> int', (xs) => xs.length) // E: Item once
def('[T](x: T) -> None', () => {})
def('(n: int, y: Tensor[..., N], f: Callable[[U], U]) -> None', () => {})

declare const inner: Slice<[Dim<'H'>, Dim<'W'>], '1:-1, 2:'>, first: Slice<[Dim<'H'>], ':3'>
is<[Dim<'H - 2'>, Dim<'W - 2'>]>()(inner)
is<[number]>()(first)
