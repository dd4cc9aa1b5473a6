// A Python source that states its own diagnostics, each in a `#>` comment below its line: `#> code: message` for an
// error or a warning, and `#> type` for a revealed type.

import type { Check, Diagnostic } from '../../index.js'

/** `'agrees'`, or the union of the diagnostics that are only given or only stated. */
export type Transcript<Source extends string, Options = { dialect: 'extended' }> =
  Check<Source, Options> extends (infer Each)[] ? Compared<Given<Each>, Stated<Source, [0], 0, never>> : 'no list'

type Compared<Found, Wanted> = [Found, Wanted] extends [Wanted, Found]
  ? 'agrees'
  : `unexpected at ${Exclude<Found, Wanted> & string}` | `missing at ${Exclude<Wanted, Found> & string}`

type Given<Each> = Each extends Diagnostic
  ? `${Each['line']}: ${Each['severity'] extends 'note' ? '' : `${Each['code']}: `}${Each['message']}`
  : 'no diagnostic'

type Stated<Text, Lines extends unknown[], Code extends number, Found> = Text extends `${infer Line}\n${infer Rest}`
  ? Line extends `${string}#> ${infer Said}`
    ? Stated<Rest, [...Lines, 0], Code, Found | `${Code}: ${Said}`>
    : Stated<Rest, [...Lines, 0], Lines['length'], Found>
  : Found
