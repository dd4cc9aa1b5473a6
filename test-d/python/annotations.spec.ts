// What the errors about array annotations say. test-d/cases/python/annotations has the cases of what they mean.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { diagnose } from '../../scripts/check/diagnose.js'

const prelude = `from jaxtyping import Array, Float
def reshape[*S, *T](x: Tensor[*S], *sizes: *T) -> Tensor[*Reshape[S, T]]: ...
def dense[I, O](p: {w: Tensor[I, O], b: Tensor[O]}) -> None: ...
def real(x: Tensor[floating, ...]) -> None: ...
m: Tensor[int32, 2, 3]`

const said = {
  'a: Float[Array, "a, b"]': 'The shape string "a, b" is malformed: axes are separated by spaces, not commas',
  'b: Float[Array, "*a ..."]':
    'The shape string "*a ..." is malformed: only one of its axes may be "..." or have a star',
  'c: Float[Array, "n+"]': 'The shape string "n+" is malformed: n+ is no name, number or arithmetic',
  'd: Gufunc["(n"]': 'The gufunc signature "(n" is malformed: write it as in (m,n),(n,p)->(m,p)',
  'reshape(m, 4, -1)': 'cannot reshape [2, 3] to [4, -1]: 6 elements do not divide by 4',
  'dense({"w": m, "b": m})': 'p.b must be Tensor[O], not Tensor[int32, 2, 3]: it has 2 axes, not 1',
  'real(m)': 'x must be Tensor[floating, ...], not Tensor[int32, 2, 3]: int32 is not floating',
}

test('each mistake has its sentence', async () => {
  const [{ diagnostics, failure }] = await diagnose([{ text: [prelude, ...Object.keys(said)].join('\n'), options: {} }])
  assert.ok(diagnostics, failure)
  assert.deepEqual(
    diagnostics.map(({ message }) => message),
    Object.values(said),
  )
})
