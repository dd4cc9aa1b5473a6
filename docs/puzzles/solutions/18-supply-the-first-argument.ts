// Write the signature of a decorator that supplies a function's first argument, a string, and keeps the others.

import type { Fn } from 'starshape'
import type { Same, Solved } from '../solved.js'

// Your answer:
declare const signed: Fn<'(f: Callable[Concatenate[str, P], R]) -> Callable[P, R]'>

const post = signed((user: string, id: number, draft?: boolean) => `${user} ${id} ${draft}`)

export type Verdict = Solved<Same<Parameters<typeof post>, [id: number, draft?: boolean]>>
