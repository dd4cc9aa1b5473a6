// The whole numbers that a TypeScript number holds exactly.

import type { Magnitude } from './numbers/integer.js'
import type { CompareNaturals } from './numbers/natural.js'

/** Any five characters: next to another placeholder, each `any` takes exactly one. */
type Five = `${any}${any}${any}${any}${any}`

/** Text of sixteen characters or more. Whatever is shorter is in range. */
export type LongNumber = `${Five}${Five}${Five}${any}${string}`

export type IsInRange<Integer> = Integer extends LongNumber
  ? CompareNaturals<Magnitude<Integer>, '9007199254740992'> extends 'less'
    ? true
    : false
  : true

export type ToNumber<Integer> = Integer extends `${infer Value extends number}` ? Value : never

type Fifty = `${Five}${Five}${Five}${Five}${Five}${Five}${Five}${Five}${Five}${Five}`

/** Text of more than 500 characters. */
export type LongText = `${Fifty}${Fifty}${Fifty}${Fifty}${Fifty}${Fifty}${Fifty}${Fifty}${Fifty}${Fifty}${any}${string}`
