// `@overload` on a class.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from '../transcript.js'

type Draft = { dialect: 'draft-2020' }

// An overload adds members for the arguments that it fits, and subclasses have them too.
expectTypeOf<
  Transcript<
    `
Axes = TypeTupleVar("Axes")
X = TypeVar("X")
Y = TypeVar("Y")

class Field(Generic[*Axes]):
    def label(self) -> object: ...

@overload
class Field(Generic[X]):
    def label(self) -> X: ...

@overload
class Field(Generic[X, Y, *Axes]):
    def turn(self) -> "Field[Y, X, *Axes]": ...
    def restore(self) -> "Field[X, Y, *Axes]":
        return self.turn()
        #> return: "restore" cannot return this value: Field[Y, X, *Axes] is not assignable to Field[X, Y, *Axes]: Y is not X

class Chart(Field[int, str]): ...

def use(line: Field[int], solid: Field[int, str, bytes], chart: Chart, open: Field[*Axes]):
    reveal_type(line.label())
    #> int
    reveal_type(solid.label())
    #> object
    reveal_type(solid.turn())
    #> Field[str, int, bytes]
    reveal_type(chart.turn())
    #> Field[str, int]
    line.turn()
    #> attribute: Field[int] has no attribute "turn"
    open.turn()
    #> attribute: Field[*Axes] has no attribute "turn"
`,
    Draft
  >
>().toEqualTypeOf<'agrees'>()
