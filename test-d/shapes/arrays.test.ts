// The rules of shapes/arrays/ and shapes/data-types/ on what NumPy cannot be asked: named and unknown operands.

import { expectTypeOf } from 'expect-type'
import type { Dim, NamedSize } from '../../index.js'
import type { ArrayRules } from '../../types/shapes/arrays/rules.js'
import type { DataTypeRules } from '../../types/shapes/data-types/results.js'
import type { Index, IndexArray, Mask } from '../../types/shapes/patterns/indexing.js'
import type { Range } from '../../types/shapes/patterns/slice-syntax.js'

type N = Dim<'N'>
type D = Dim<'D'>
type Run = NamedSize<'*B@f'>
type All = Range<'open', 'open', 1>

expectTypeOf<Index<[N, D], [IndexArray<[8, 2]>]>>().toEqualTypeOf<[8, 2, D]>()
expectTypeOf<Index<[N, D], [Mask<[N]>]>>().toEqualTypeOf<[number, D]>()
expectTypeOf<Index<[N, 3, D], [0, All, IndexArray<[5]>]>>().toEqualTypeOf<[5, 3]>()
expectTypeOf<Index<[Run, D], ['...', IndexArray<[5]>]>>().toEqualTypeOf<[Run, 5]>()
expectTypeOf<Index<[N, D], [Range<'open', 'open', number>]>>().toEqualTypeOf<[number, D]>()
expectTypeOf<Index<[N, D], [Mask<number[]>]>>().toEqualTypeOf<number[]>()
expectTypeOf<Index<[N, D], [unknown]>>().toEqualTypeOf<number[]>()
expectTypeOf<
  Index<[N, D], [Mask<[D]>]>['message']
>().toEqualTypeOf<'cannot index [N, D]: a mask of size D does not fit an axis of size N'>()

expectTypeOf<ArrayRules<[[N, D], [D]]>['Dot']>().toEqualTypeOf<[N]>()
expectTypeOf<ArrayRules<[[N, D], [2, 3]]>['Kron']>().toEqualTypeOf<[Dim<'2*N'>, Dim<'3*D'>]>()
expectTypeOf<ArrayRules<[[N, N], [N, 4]]>['Solve']>().toEqualTypeOf<[N, 4]>()
expectTypeOf<ArrayRules<[[N, N], number[]]>['Solve']>().toEqualTypeOf<number[]>()
expectTypeOf<ArrayRules<[[Run, N, N]]>['Det']>().toEqualTypeOf<[Run]>()
expectTypeOf<ArrayRules<[[N, D], 'real']>['Fft']>().toEqualTypeOf<[N, Dim<'D // 2 + 1'>]>()
expectTypeOf<ArrayRules<[[N, D], [5], number]>['Take']>().toEqualTypeOf<[number, number]>()

expectTypeOf<DataTypeRules<[string, 'float32']>['Promote']>().toEqualTypeOf<string>()
expectTypeOf<DataTypeRules<['floating', 'weak float']>['Divide']>().toEqualTypeOf<'floating'>()
expectTypeOf<DataTypeRules<['int8' | 'float64', 'float32']>['Promote']>().toEqualTypeOf<'float32' | 'float64'>()
expectTypeOf<
  DataTypeRules<['bool', 'bool']>['Subtract']['message']
>().toEqualTypeOf<'subtraction is not defined for bool'>()
