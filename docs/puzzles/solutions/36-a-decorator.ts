// A decorator (medium)
//
// Python. Write `listed`, a decorator that keeps all parameters and puts the result in a list. Its body is checked
// too.

import type { Passes, Refuses, Reveals, Solved } from '../solved.js'

// Your answer:
type Answer = `
def listed[**P, R](f: Callable[P, R]) -> Callable[P, list[R]]:
    def inner(*args: P.args, **kwargs: P.kwargs) -> list[R]:
        return [f(*args, **kwargs)]
    return inner
`
// End of your answer.

type Source = `
${Answer}
@listed
def load(path: str, *, retries: int = 0) -> bytes: ...
@listed
def now() -> float: ...
`

export type Cases = [
  Solved<Passes<Source>>,
  Solved<Reveals<Source, 'load("a", retries=2)', 'list[bytes]'>>,
  Solved<Reveals<Source, 'now()', 'list[float]'>>,
  Solved<Refuses<Source, 'load("a", 2)'>>,
  Solved<Refuses<Source, 'load(retries=2)'>>,
]
