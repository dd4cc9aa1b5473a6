// The error when no overload matches, which speaks of the one that came closest.

import type { Compare } from '../../arithmetic/size.js'
import type { CallFail } from '../call/arguments.js'
import type { WrongLength } from './explain.js'

export type NoOverload<Nearest> = Nearest extends CallFail
  ? Nearest['code'] extends 'limit'
    ? Nearest
    : CallFail<'overload', `no overload matches; in the closest, ${Nearest['message']}`, Nearest['argument']>
  : CallFail<'overload', 'there is no overload to call', -1>

/** The failure that got furthest: one of types before one of arity, and a later argument before an earlier. */
export type Closest<Failures, Best> = Failures extends [infer Next extends CallFail, ...infer Rest]
  ? Closest<Rest, Best extends CallFail ? (IsCloser<Next, Best> extends true ? Next : Best) : Next>
  : Best

type IsCloser<Next extends CallFail, Best extends CallFail> = Next['code'] extends 'call'
  ? false
  : Best['code'] extends 'call'
    ? true
    : Next['argument'] extends Best['argument']
      ? IsNearerInLength<Next, Best>
      : Compare<Next['argument'], Best['argument']> extends 'greater'
        ? true
        : false

type IsNearerInLength<Next, Best> = Next extends WrongLength ? false : Best extends WrongLength ? true : false
