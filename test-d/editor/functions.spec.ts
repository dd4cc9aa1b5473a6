// `Fn` and `Define`, as a language server shows them.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { withEditor } from '../../scripts/lib/editor.js'

const signature = '(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]'

const source = `
import type { Define, Dim, Fn, Match, Tensor } from 'starshape'
declare const matmul: Fn<'${signature}'>
declare const times: Fn<'(a: A, b: B) -> A*B'>
declare const map: Fn<'(f: Callable[[*Ts], R], *xs: *Map[list, *Ts]) -> list[R]'>
declare const retry: Fn<'(f: Callable[P, R]) -> Callable[P, R]'>
declare const layer: Fn<'(w: Tensor[D, H]) -> Callable[[Tensor[*B, D]], Tensor[*B, H]]'>
declare const def: Define
declare const x: Tensor<[8, 2, 3]>, w: Tensor<[3, 4]>, batch: Dim<'B'>, steps: Dim<'T'>

const product = matmul(x, w)
const tokens = times(steps, batch)
const repeated = map((n, s) => s.repeat(n), [1], ['a'])
const retried = retry(matmul)
const greet = retry((who: string, loudly?: boolean, ...others: string[]) => who)
const dense = layer(w)
const square = def('(m: Tensor[*B, N, N], k: int) -> Tensor[*B, N, N]', (m, k) => matmul(m, m))
type Parts = Match<'[*Init, Last]', [1, 2, 3]>

matmul(matmul(w, x), w)
matmul(x, )
def('(v: Tensor[N, M]) -> Tensor[M, N]', (v) => v)
def('(v: Tensor[Width]) -> Tensor[Widht]', (v) => v)
`

test('Fn and Define in an editor', (t) =>
  withEditor(source, async (editor) => {
    const shown = async (name: string) => (await editor.hover(`const |${name}`)).replace(`const ${name}: `, '')

    await t.test('results show no machinery', async () => {
      assert.equal(await shown('product'), 'Tensor<[8, 2, 4]>')
      assert.equal(await shown('tokens'), 'Dim<"B*T">')
      assert.equal(await shown('repeated'), 'string[]')
      assert.match(await editor.hover('type |Parts'), /^type Parts = \{\s+Init: \[1, 2\];\s+Last: 3;\s+\}$/)
    })

    await t.test('a function shows as its signature', async () => {
      assert.equal(await shown('matmul'), `Fn<"${signature}", {}>`)
      assert.equal(await shown('retried'), `Fn<"${signature}", {}>`)
      assert.equal(await shown('square'), 'Fn<"(m: Tensor[*B, N, N], k: int) -> Tensor[*B, N, N]", {}>')
      assert.equal(await shown('dense'), 'Fn<"(arg0: Tensor[*B, 3], /) -> Tensor[*B, 4]", {}>')
      assert.equal(await shown('greet'), '(who: string, loudly?: boolean | undefined, ...others: string[]) => string')
    })

    await t.test('the parameters of a body and of a callback have their types', async () => {
      const untagged = (await editor.hover('(|m, k)')).replace(/"\d+"/g, 'tag')
      assert.equal(untagged, '(parameter) m: Tensor<[Dim<"*B", tag>, Dim<"N", tag>, Dim<"N", tag>]>')
      assert.equal(await editor.hover('(m, |k)'), '(parameter) k: number')
      assert.equal(await editor.hover('(n, |s)'), '(parameter) s: string')
    })

    await t.test('signature help outlines the parameters', async () => {
      const matrices = 'Tensor<readonly [...number[], number, number]>'
      const help = await editor.signature('matmul(x, |)')
      assert.equal(help.split('): ')[0], `matmul(a: ${matrices}, b: ${matrices}`)
    })

    await t.test('one mistake is one error, under the guilty code, with the sentence on its only line', async () => {
      const errors = await editor.errors()
      assert.deepEqual(
        errors.map(({ under, message }) => [under, message.match(/^[^\n]* type '"(.*)"'\.$/)?.[1] ?? message]),
        [
          ['x', 'J is 4 in a [3, 4] but 2 in b [8, 2, 3]'],
          ['matmul', 'Expected 2 arguments, but got 1.'],
          ['v', 'the result must be Tensor[M, N], not Tensor[N, M]: N is not M'],
          ["'(v: Tensor[Width]) -> Tensor[Widht]'", 'No parameter binds Widht, in (v: Tensor[Width]) -> Tensor[Widht]'],
        ],
      )
    })
  }))

const unfinished = `
import type { Define, Fn, Method, Tensor } from 'starshape'
declare const linear: Fn<'(inputs: I, nOut: O, bias: bool = True) -> Tensor[I, O]'>
declare const repeat: Fn<'(x: Tensor[N], *, times: K, name: str = ...) -> Tensor[N*K]'>
declare const dense: Fn<'(p: {w: Tensor[I, O], norm: {gain: Tensor[O], eps: NotRequired[float]}}, x: Tensor[I]) -> Tensor[O]'>
declare const fill: Fn<'(f: Callable[[int], float], rows: N, *, columns: M = 1) -> Tensor[N, M]'>
declare const row: { shape: [3]; pad: Method<'(self: Tensor[N], *, before: A = 0, after: B = 0) -> Tensor[A + N + B]'> }
declare const x: Tensor<[3]>, w: Tensor<[3, 3]>, def: Define
linear()
linear(3, 4)
repeat(x, {  })
repeat(x, { times: 3,  })
dense({  }, x)
dense({ w, norm: {  } }, x)
fill((i) => i, )
fill((i) => i, 2, {  })
row.pad({  })
def('(x: Tensor[N]) -> {sum: Tensor[N], count: N}', (x) => ({  }))
def('(q: Tensor[G*R, K], groups: G) -> None', (q) => {})
def('(q: Tensor[B, G*R, T, K], g: G) -> Tensor[B, G*R, T, T]', (heads) => heads)
`

test('calls that are still being written', (t) =>
  withEditor(unfinished, async (editor) => {
    const parameters = async (text: string) => (await editor.signature(text)).split('): ')[0]

    await t.test('signature help has the names and types of the parameters', async () => {
      const optional = 'bias?: boolean | undefined'
      assert.equal(await parameters('linear(|)'), `linear(inputs: number, args_1: Named<"nOut", number>, ${optional}`)
      assert.equal(await parameters('linear(|3'), `linear(inputs: 3, args_1: 4, ${optional}`)
      assert.match((await parameters('fill((i) => i, |)')) ?? '', /^fill\(f: .*, rows: number/)
    })

    await t.test('the keys of options and records are completed', async () => {
      assert.deepEqual(await editor.completions('repeat(x, { | })'), ['name?', 'times'])
      assert.deepEqual(await editor.completions('times: 3, | }'), ['name?'])
      assert.deepEqual(await editor.completions('dense({ | }'), ['norm', 'w'])
      assert.deepEqual(await editor.completions('norm: { | }'), ['eps?', 'gain'])
      assert.deepEqual(await editor.completions('2, { | }'), ['columns?'])
      assert.deepEqual(await editor.completions('pad({ | }'), ['after?', 'before?'])
      assert.deepEqual(await editor.completions('=> ({ | })'), ['count', 'sum'])
    })

    await t.test('the first line of each error fits on two lines of a screen', async () => {
      const lines = (await editor.errors()).map(({ message }) => message.split('\n')[0] ?? '')
      assert.match(lines.at(-1) ?? '', /the result must be Tensor\[B, G\*R, T, T\], not Tensor\[B, G\*R, T, K\]/)
      assert.deepEqual(
        lines.filter((line) => line.length > 240),
        [],
      )
    })

    await t.test('a rigid size reads as it was written, with its tag once', async () => {
      assert.match(await editor.hover('(|q) =>'), /^\(parameter\) q: Tensor<\[Dim<"G\*R", ("\d+")>, Dim<"K", \1>\]>$/)
    })
  }))
