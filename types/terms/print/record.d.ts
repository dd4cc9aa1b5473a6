// Records as text, as a signature writes them.

import type { Joined } from '../../support/text.js'
import type { KeyText, RecordKey } from '../record.js'
import type { PrintTerm } from './print.js'

export type PrintRecord<Keys, Values, In, Text extends string = ''> = [Keys, Values] extends [
  [infer Key extends RecordKey, ...infer LaterKeys],
  [infer Value, ...infer LaterValues],
]
  ? PrintTerm<Value, In> extends infer Type extends string
    ? PrintRecord<
        LaterKeys,
        LaterValues,
        In,
        Joined<Text, ', ', `${KeyText<Key['name']>}: ${Key['isRequired'] extends true ? Type : `NotRequired[${Type}]`}`>
      >
    : never
  : `{${Text}}`
