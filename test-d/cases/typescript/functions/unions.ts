// Arguments that stand for several calls: unions, and those that may be left out.
import type { Fn, Subscript, Tensor } from 'starshape'
import { is, shape } from '../expect.js'

declare const v: Tensor<[3]>, m: Tensor<[2, 3]>

declare const repeat: Fn<'(x: Tensor[N], *, times: K = 2) -> Tensor[N*K]'>
declare const maybe: { times: 4 } | undefined, optional: { times?: 4 }, either: { times: 4 } | { times: 5 }, four: 4 | undefined
shape<[6] | [12]>()(repeat(v, maybe))
shape<[number]>()(repeat(v, optional))
shape<[number]>()(repeat(v, { times: four }))
shape<[12] | [15]>()(repeat(v, either))

declare const mean: Fn<['(x: Tensor[N, M], keep: Literal[False] = False) -> Tensor[N]', '(x: Tensor[N, M], keep: Literal[True]) -> Tensor[N, 1]']>
declare const sum: Fn<['(x: Tensor[N, M], *, keep: Literal[False] = False) -> Tensor[N]', '(x: Tensor[N, M], *, keep: Literal[True]) -> Tensor[N, 1]']>
declare const flag: boolean | undefined, flags: { keep?: true }
shape<[2]>()(mean(m, undefined))
shape<[2] | [2, 1]>()(mean(m, flag))
shape<[2] | [2, 1]>()(sum(m, { keep: flag }))
shape<[2] | [2, 1]>()(sum(m, flags))

declare const fill: Fn<'(f: Callable[[int], float], size: N = 2) -> Tensor[N]'>
shape<[2] | [4]>()(fill((i) => i, four))

// Two unions may be one value. But each member must fit with something.
declare const sub: Fn<'(a: Tensor[*S], b: Tensor[*S]) -> Tensor[*S]'>
declare const w: Tensor<[2, 3]> | Tensor<[3, 4]>, other: Tensor<[2, 3]> | Tensor<[5, 5]>
shape<[2, 3] | [3, 4]>()(sub(w, sub(w, w)))
sub(w, m) // E: [3, 4]
sub(w, other) // E: *S

declare const dense: Fn<'(p: {w: Tensor[I, O]}, x: Tensor[I]) -> Tensor[O]'>, wide: Tensor<[3, 4]> | Tensor<[3, 5]>
shape<[4] | [5]>()(dense({ w: wide }, v))
dense({ w }, v) // E: I p.w [2, 3]

// Overloads of several lengths give each lambda its parameters.
declare const pipe: Fn<['(x: A, f: Callable[[A], B]) -> B', '(x: A, f: Callable[[A], B], g: Callable[[B], C], h: Callable[[C], D]) -> D']>
is<string>()(pipe(1, (n) => n.toFixed()))
is<number>()(pipe(1, (n) => n.toFixed(), (text) => text.split(''), (parts) => parts.length))
pipe(1, (n) => n.toFixed(), (n: number) => n, (n) => n) // E: B string number

declare const partial: Fn<'(f: Callable[[*A, *B], R], *args: *A) -> Callable[[*B], R]'>
is<(b: string, c?: boolean) => number>()(partial((a: number, _b: string, _c?: boolean) => a, 1))

declare const parse: Subscript<'[T](tp: type[T], text: str) -> T', [Date]>
declare const row: Subscript<'[A, *Bs](tp: Map[type, A, *Bs], line: str) -> tuple[A, *Bs]', [Date, string, number]>
is<Date>()(parse('2024'))
is<Date>()(parse(Date, '2024'))
is<[Date, string, number]>()(row(''))
parse(2024) // E: text str
