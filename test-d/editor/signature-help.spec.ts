// The parameters that a language server offers for each form of `Fn`.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { withEditor } from '../../scripts/lib/editor.js'

const declarations = `
import type { Fn, Method, Tensor } from 'starshape'
declare const v: Tensor<[3]>, m: Tensor<[3, 3]>
declare const reshape: Fn<'(x: Tensor[N], *shape: *S) -> Tensor[*S]'>
declare const stack: Fn<'(*xs: Tensor[N], axis: int = 0) -> Tensor[N]'>
declare const tag: Fn<'(x: Tensor[N], **kwargs: int) -> Tensor[N]'>
declare const fill: Fn<'[A, B, D, T: (int, str)](shape: tuple[A, B], config: {depth: D}, value: T) -> Tensor[A, B, D]'>
declare const size: Fn<['(x: Tensor[N]) -> N', '(x: Tensor[N, M], axis: int) -> M', '(y: Tensor[N], dim: str) -> N']>
declare const layer: Fn<'(n: int) -> Callable[[str, int], str]'>
declare const map: Fn<'(f: Callable[[T], R], xs: list[T], *, limit: int = 0) -> list[R]'>
declare const apply: Fn<'(f: Callable[[*Ts], R], step: int = 1, *xs: *Ts) -> R'>
declare const time: Fn<'(f: Callable[P, R]) -> R'>
declare const fold: Fn<['(x: A, f: Callable[[A], B]) -> B', '(x: A, f: Callable[[A], B], n: int) -> list[B]']>
declare const row: { shape: [3]; pad: Method<'(self: Tensor[N], *sizes: int) -> Tensor[N]'> }
const made = layer(1)
`

const [vector, given] = ['Tensor<readonly [number]>', 'Tensor<[3], string>']
const limit = 'options?: { limit?: number | undefined; } | undefined'

const forms: Record<string, Record<string, string>> = {
  'the arguments for *args have its name, and more are offered': {
    'reshape(v, |)': `x: ${given}, ...args: number[]`,
    'reshape(v, |1, 3)': `x: ${given}, shape: 1, shape_1: 3, ...args: number[]`,
    'row.pad(|1)': 'sizes: number, ...args: number[]',
  },
  'an argument that may be the options is given no name': {
    'stack(|v, v)': `xs: ${given}, args_1: ${given}, ...args: (${vector} | { axis?: number | undefined; } | undefined)[]`,
  },
  'the keywords are the options': {
    'tag(|v, { a: 1 })': `x: ${given}, options: { a: number; }`,
  },
  'a size is a number at any depth, and a constrained variable is its choices': {
    'fill(|)': 'shape: readonly [number, number], config: { depth: number; }, value: string | number',
  },
  'overloads give the names on which those of that length agree': {
    'size(|)': `x: ${vector}`,
    'size(|v)': `x: ${given}`,
    'size(|m, 1)': 'args_0: Tensor<[3, 3], string>, args_1: number',
    'fold(1, |)': 'x: 1, f: Expected<(arg0: number) => unknown>',
  },
  'the parameters of a Callable are numbered': {
    'made(|)': 'arg0: string, arg1: number',
  },
  'beside a callback, the other parameters have their own types': {
    'map(|)': `f: Expected<(arg0: unknown) => unknown>, xs: any[], ${limit}`,
    'map((n) => n, |)': `f: (n: unknown) => unknown, xs: any[], ${limit}`,
    'apply(|)': 'f: Expected<() => unknown>, step?: number | undefined, ...args: any[]',
    'time(|)': 'f: Expected<Function>',
  },
}

const calls = Object.values(forms).flatMap((form) => Object.keys(form))
const source = `${declarations}${calls.map((call) => `;${call.replace('|', '')}\n`).join('')}`

test('signature help', (t) =>
  withEditor(source, async (editor) => {
    for (const [title, form] of Object.entries(forms)) {
      await t.test(title, async () => {
        for (const [call, parameters] of Object.entries(form)) {
          const help = await editor.signature(`;${call}\n`)
          assert.equal(help.slice(help.indexOf('(') + 1, help.lastIndexOf('): ')), parameters)
        }
      })
    }
  }))
