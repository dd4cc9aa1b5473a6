// zip, map, gather and a retry decorator, at any arity. Their only types are the annotation strings.

import type { Define, Fn, Tensor } from 'starshape'

const def = ((_signature: string, body: unknown) => body) as Define

// A loop over the arguments cannot be proved for each of them in turn, so these three are cast and not checked.
const zip = ((...lists: unknown[][]) => {
  const length = lists.length === 0 ? 0 : Math.min(...lists.map((list) => list.length))
  return Array.from({ length }, (_, index) => lists.map((list) => list[index]))
}) as Fn<'(*lists: *Map[list, *Ts]) -> list[tuple[*Ts]]'>

const map = ((f: (...row: unknown[]) => unknown, ...lists: unknown[][]) =>
  zip(...lists).map((row) => f(...row))) as Fn<'(f: Callable[[*Ts], R], *lists: *Map[list, *Ts]) -> list[R]'>

const gather = ((...tasks: unknown[]) =>
  Promise.all(tasks)) as Fn<'(*tasks: *Map[Awaitable, *Ts]) -> Awaitable[tuple[*Ts]]'>

// This body is checked: it compiles only because it passes its arguments on unchanged.
const retry = def('(f: Callable[P, R], attempts: int) -> Callable[P, R]', (f, attempts) => (...args) => {
  for (let attempt = 1; attempt < attempts; attempt++) {
    try {
      return f(...args)
    } catch (error) {
      console.log(`attempt ${attempt} failed: ${error}`)
    }
  }
  return f(...args)
})

const counts = [1, 2, 3]
const words = ['la', 'do', 're']

for (const [count, word, loud] of zip(counts, words, [false, true, false])) {
  console.log(count.toFixed(1), loud ? word.toUpperCase() : word)
}

// `n` is a number and `s` a string.
console.log(map((n, s) => s.repeat(n), counts, words).join(' '))

const [id, name] = await gather(Promise.resolve(7), Promise.resolve('seven'))
console.log(id + 1, name.length)

let calls = 0
const fetchPage = retry((path: string, page = 1) => {
  if (++calls < 3) throw new Error('busy')
  return `${path}?page=${page}`
}, 3)
console.log(fetchPage('/items', 2))

// A decorated `Fn` still checks shapes.
const transpose = def('(x: Tensor[M, N]) -> Tensor[N, M]', ({ shape: [m, n] }) => ({ shape: [n, m] }))
const turned: Tensor<[3, 2]> = retry(transpose, 2)({ shape: [2, 3] })
console.log(turned.shape)
