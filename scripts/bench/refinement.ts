// Checking a refinement at a call, and running a type function.

import { type Benchmark, costOfEach, times } from '../lib/benchmark.js'

const prelude = `
import type { Alias, Fn, Type } from 'starshape'
declare const take: Fn<'(x: Annotated[int, IsEven[This], IsGreater[This, 4]]) -> None'>
type Options = { scope: { Sum: Alias<'type Sum[N, Total] = If[Eq[N, 0], Total, Sum[N - 1, Total + N]]'> } }
take(6)
take(0 as Type<'Annotated[int, IsEven[This], IsGreater[This, 5]]'>)
declare const total: Type<'Sum[1, 0]', Options>`

const literal = (index: number): string => `take(${100 + 2 * index})`

const implied = (index: number): string =>
  `take(0 as Type<'Annotated[int, IsEven[This], IsGreater[This, ${100 + index}]]'>)`

const recursive = (index: number): string => `declare const total${index}: Type<'Sum[10, ${1000 * index}]', Options>`

export default (async ({ compiler }) => {
  const cost = (line: (index: number) => string): Promise<number> => costOfEach(prelude, times(20, line), compiler)
  return [
    { name: 'a literal against two predicates', value: await cost(literal), unit: 'instantiations' },
    { name: 'writing a refined type and proving two predicates', value: await cost(implied), unit: 'instantiations' },
    { name: 'a type function that recurs ten times', value: await cost(recursive), unit: 'instantiations' },
  ]
}) satisfies Benchmark
