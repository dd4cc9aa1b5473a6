// A variable that is bound to `str` keeps its literal under `strict`.
import type { Fn } from 'starshape'
import { is } from '../expect.js'

type Signature = '[K: str](key: K) -> list[K]'
declare const strictly: Fn<Signature, { strict: true }>, loosely: Fn<Signature>
declare const mode: 'train'

is<'train'[]>()(strictly(mode))
is<string[]>()(loosely(mode))
