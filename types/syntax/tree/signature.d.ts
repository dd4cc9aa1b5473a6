// The syntax tree of a signature: what stands between a function's name and its body.

import type { Eager } from '../../support/eager.js'

interface SignatureFields<Name, TypeParameters, Parameters, Returns> {
  kind: 'signature'
  name: Name
  typeParameters: TypeParameters
  parameters: Parameters
  returns: Returns
}
/** `Name` is `''` if there is none. `TypeParameters` is `Absent` without brackets, `Returns` without an arrow. */
export type SignatureNode<Name = any, TypeParameters = any, Parameters = any, Returns = any> = Eager<
  SignatureFields<Name, TypeParameters, Parameters, Returns>
>

interface ParameterFields<Kind, Name, Annotation, Default, Line> {
  kind: Kind
  name: Name
  annotation: Annotation
  default: Default
  line: Line
}
/**
 * `Kind` is `'positional'`, `'standard'`, `'rest'`, `'keyword'` or `'keywords'`: `/` and a bare `*` leave no node.
 * `Line` is `Absent` unless the parameter stands on a later line of a module than its `def`.
 */
export type ParameterNode<Kind = any, Name = any, Annotation = any, Default = any, Line = any> = Eager<
  ParameterFields<Kind, Name, Annotation, Default, Line>
>

interface TypeParameterFields<Kind, Name, Bound, Default, Line> {
  kind: Kind
  name: Name
  bound: Bound
  default: Default
  line: Line
}
/** `Kind` is `'variable'`, `'variadic'` (`*Ts`) or `'spec'` (`**P`). Constraints are a tuple node as `Bound`. */
export type TypeParameterNode<Kind = any, Name = any, Bound = any, Default = any, Line = any> = Eager<
  TypeParameterFields<Kind, Name, Bound, Default, Line>
>
