// What is wrong with an annotation.

import type { Eager } from '../support/eager.js'

interface ProblemFields<Code, Message, Line, Severity> {
  kind: 'problem'
  code: Code
  message: Message
  line: Line
  severity: Severity
}
/** It extends `Fail<Code, Message>`. `Severity` is `'error'` or `'warning'`. */
export type Problem<Code = any, Message = any, Line = any, Severity = any> = Eager<
  ProblemFields<Code, Message, Line, Severity>
>
