// `Type`: the TypeScript type of each form of annotation.

import { expectTypeOf } from 'expect-type'
import type { Dim, Tensor, Type, TypeFn } from '../../index.js'

// Simple types, literals and unions.
expectTypeOf<Type<'int'>>().toEqualTypeOf<number>()
expectTypeOf<Type<'float | str | bool | bytes'>>().toEqualTypeOf<string | number | boolean | Uint8Array>()
expectTypeOf<Type<'None'>>().toEqualTypeOf<undefined>()
expectTypeOf<Type<'Any'>>().toEqualTypeOf<any>()
expectTypeOf<Type<'object'>>().toEqualTypeOf<unknown>()
expectTypeOf<Type<'Never'>>().toEqualTypeOf<never>()
expectTypeOf<Type<'NoReturn'>>().toEqualTypeOf<never>()
expectTypeOf<Type<'Literal[1, "a", True, None, -2]'>>().toEqualTypeOf<'a' | -2 | 1 | true | undefined>()
expectTypeOf<Type<'Union[int, str]'>>().toEqualTypeOf<string | number>()
expectTypeOf<Type<'Optional[int]'>>().toEqualTypeOf<number | undefined>()

// Containers.
expectTypeOf<Type<'tuple[()]'>>().toEqualTypeOf<[]>()
expectTypeOf<Type<'tuple'>>().toEqualTypeOf<any[]>()
expectTypeOf<Type<'Tuple[int, ...]'>>().toEqualTypeOf<number[]>()
expectTypeOf<Type<'tuple[int, *tuple[str, ...], bool]'>>().toEqualTypeOf<[number, ...string[], boolean]>()
expectTypeOf<Type<'tuple[int, Unpack[tuple[str, bool]]]'>>().toEqualTypeOf<[number, string, boolean]>()
expectTypeOf<Type<'list[int]'>>().toEqualTypeOf<number[]>()
expectTypeOf<Type<'list'>>().toEqualTypeOf<any[]>()
expectTypeOf<Type<'Sequence[int]'>>().toEqualTypeOf<readonly number[]>()
expectTypeOf<Type<'set[int]'>>().toEqualTypeOf<Set<number>>()
expectTypeOf<Type<'frozenset[int]'>>().toEqualTypeOf<ReadonlySet<number>>()
expectTypeOf<Type<'Mapping[str, int]'>>().toEqualTypeOf<Record<string, number>>()
expectTypeOf<Type<'dict[str, list[int]]'>>().toEqualTypeOf<Record<string, number[]>>()
expectTypeOf<Type<'dict[int, int]'>>().toEqualTypeOf<Record<number, number>>()
expectTypeOf<Type<'dict'>>().toEqualTypeOf<Record<any, any>>()
expectTypeOf<Type<'Iterable[int]'>>().toEqualTypeOf<Iterable<number>>()
expectTypeOf<Type<'Iterator[int]'>>().toEqualTypeOf<Iterator<number>>()
expectTypeOf<Type<'Awaitable[int]'>>().toEqualTypeOf<PromiseLike<number>>()

// Functions and classes.
expectTypeOf<Type<'Callable[[int, str], bool]'>>().toEqualTypeOf<(a0: number, a1: string) => boolean>()
expectTypeOf<Type<'Callable[[], None]'>>().toEqualTypeOf<() => void>()
expectTypeOf<Type<'Callable[[None], int | None]'>>().toEqualTypeOf<(a0: null | undefined) => number | undefined>()
expectTypeOf<Type<'Callable[..., int]'>>().toEqualTypeOf<(...args: any[]) => number>()
expectTypeOf<Type<'Callable'>>().toEqualTypeOf<(...args: any[]) => any>()
expectTypeOf<Type<'Callable[[int, *tuple[str, ...]], int]'>>().toEqualTypeOf<
  (a0: number, ...args: string[]) => number
>()
expectTypeOf<Type<'Callable[Concatenate[int, ...], int]'>>().toEqualTypeOf<(a0: number, ...args: any[]) => number>()
expectTypeOf<Type<'Callable[[Tensor[2,3]], Tensor[3]]'>>().toEqualTypeOf<(a0: Tensor<[2, 3]>) => Tensor<[3]>>()
expectTypeOf<Type<'Callable[[tuple[int, str], list[int]], tuple[int]]'>>().toEqualTypeOf<
  (a0: readonly [number, string], a1: number[]) => [number]
>()
expectTypeOf<Type<'type[Date]', { scope: { Date: Date } }>>().toEqualTypeOf<new (...args: any[]) => Date>()
expectTypeOf<Type<'type[int]'>>().toEqualTypeOf<new (...args: any[]) => number>()
expectTypeOf<Type<'type'>>().toEqualTypeOf<new (...args: any[]) => any>()

// Tensors.
expectTypeOf<Type<'Tensor'>>().toEqualTypeOf<Tensor<readonly number[]>>()
expectTypeOf<Type<'Tensor[()]'>>().toEqualTypeOf<Tensor<[]>>()
expectTypeOf<Type<'Tensor[3, Literal[4], "Batch", :]'>>().toEqualTypeOf<Tensor<[3, 4, Dim<'Batch'>, number]>>()
expectTypeOf<Type<'Tensor[...]'>>().toEqualTypeOf<Tensor<readonly number[]>>()
expectTypeOf<Type<'Tensor[..., 3]'>>().toEqualTypeOf<Tensor<[...number[], 3]>>()
expectTypeOf<Type<'Tensor[float32, 2]'>>().toEqualTypeOf<Tensor<[2], 'float32'>>()
expectTypeOf<Type<'Tensor[float32]'>>().toEqualTypeOf<Tensor<readonly number[], 'float32'>>()
expectTypeOf<Type<'Tensor[float32, ...]'>>().toEqualTypeOf<Tensor<readonly number[], 'float32'>>()
expectTypeOf<Type<'NDArray[Shape[2, 3]]'>>().toEqualTypeOf<Tensor<[2, 3]>>()
expectTypeOf<Type<'Tensor[Ndim[3]]'>>().toEqualTypeOf<Tensor<[number, number, number]>>()
expectTypeOf<Type<'Tensor[2*3 + 1, Mul[2, 4], 7 // 2, 7 % 2]'>>().toEqualTypeOf<Tensor<[7, 8, 3, 1]>>()
expectTypeOf<Type<'Tensor["B*T"]'>>().toEqualTypeOf<Tensor<[Dim<'B*T'>]>>()
expectTypeOf<Type<'Tensor["B" * 2]'>>().toEqualTypeOf<Tensor<[Dim<'2*B'>]>>()
expectTypeOf<Type<'Tensor[B, 2*B]', { scope: { B: Dim<'B'> } }>>().toEqualTypeOf<Tensor<[Dim<'B'>, Dim<'2*B'>]>>()
expectTypeOf<Type<'Tensor[B, *S]', { scope: { B: 4; S: [1, 2] } }>>().toEqualTypeOf<Tensor<[4, 1, 2]>>()
expectTypeOf<Type<'Tensor[int, 3]'>>().toEqualTypeOf<Tensor<[number, 3]>>()
expectTypeOf<Type<'Tensor[Any, 3]'>>().toEqualTypeOf<Tensor<[number, 3]>>()
expectTypeOf<Type<'int' | 'str'>>().toEqualTypeOf<string | number>()
expectTypeOf<Type<'"list[int]"'>>().toEqualTypeOf<number[]>()
expectTypeOf<Type<'Annotated[int, "x"]'>>().toEqualTypeOf<number>()

// Names from the scope.
expectTypeOf<Type<'int', { scope: { int: bigint } }>>().toEqualTypeOf<bigint>()
expectTypeOf<Type<'list[X]', { scope: { X: any } }>>().toEqualTypeOf<any[]>()
expectTypeOf<Type<'list[X]', { scope: { X: never } }>>().toEqualTypeOf<never[]>()
expectTypeOf<Type<'list[X]', { scope: { X: unknown } }>>().toEqualTypeOf<unknown[]>()
expectTypeOf<Type<'list[X]', { scope: { X: string | Date } }>>().toEqualTypeOf<(string | Date)[]>()
expectTypeOf<Type<'list[X]', { scope: { X: boolean } }>>().toEqualTypeOf<boolean[]>()
expectTypeOf<Type<'list[X]', { scope: { X: null } }>>().toEqualTypeOf<null[]>()
expectTypeOf<Type<'list[X]', { scope: { X: () => void } }>>().toEqualTypeOf<(() => void)[]>()
expectTypeOf<Type<'tuple[*X]', { scope: { X: [1, 2] } }>>().toEqualTypeOf<[1, 2]>()
interface Box<T> {
  value: T
}
interface BoxOf extends TypeFn {
  result: Box<this['args'][0]>
}
interface MapOf extends TypeFn {
  result: Map<this['args'][0], this['args'][1]>
}
expectTypeOf<Type<'Map[list, int, str]'>>().toEqualTypeOf<[number[], string[]]>()
type S = { scope: { Box: BoxOf; Dict2: MapOf } }
expectTypeOf<Type<'Box[int]', S>>().toEqualTypeOf<Box<number>>()
expectTypeOf<Type<'Dict2[str, Box[int]]', S>>().toEqualTypeOf<Map<string, Box<number>>>()
expectTypeOf<Type<'tuple[*Map[Box, int, str]]', S>>().toEqualTypeOf<[Box<number>, Box<string>]>()
