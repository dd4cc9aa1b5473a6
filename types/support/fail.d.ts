// The one way in which a type says that it has no answer.

/**
 * What a type gives when it cannot give an answer. Passed into another type, it comes out unchanged.
 *
 * @example
 * type Failed = FloorDiv<1, 0> extends Fail ? true : false
 * //=> true
 */
export interface Fail<Code extends string = string, Message extends string = string> {
  readonly code: Code
  readonly message: Message
}
