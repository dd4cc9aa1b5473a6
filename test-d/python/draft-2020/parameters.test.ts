// `ParameterSpecification`.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from '../transcript.js'

type Draft = { dialect: 'draft-2020' }

// Parameters before the components are anonymous, but for the receiver of a method.
expectTypeOf<
  Transcript<
    `
P = ParameterSpecification("P")
R = TypeVar("R")

class Timer(Generic[P]):
    def start(timer, __delay: float, *args: P.args, **kwargs: P.kwargs) -> None: ...
    def late(self, delay: float, *args: P.args, **kwargs: P.kwargs) -> None: ...
    #> paramspec: A parameter before P.args must be anonymous: rename "delay" to "__delay"

def timer(f: Callable[P, R]) -> Timer[P]: ...
def beep(pitch: int, *, loud: bool = False) -> None: ...

timer(beep).start(0.5, 440, loud=True)
timer(beep).start(0.5, loud=True)
#> call: the argument for pitch is missing
def prefixed(f: Callable[Concatenate[int, P], R]) -> None: ...
#> dialect: "Concatenate" does not exist in the draft-2020 dialect
`,
    Draft
  >
>().toEqualTypeOf<'agrees'>()

// The components are passed on together, and from one function.
expectTypeOf<
  Transcript<
    `
P = ParameterSpecification("P")

def relay(__f: Callable[P, None], *args: P.args, **kwargs: P.kwargs) -> None:
    def again(*more: P.args, **others: P.kwargs) -> None:
        __f(*args, **kwargs)
        __f(*more, **kwargs)
        #> paramspec: "*more" and "**kwargs" must be parameters of the same function
    relay(__f, *args, **kwargs)
    __f(*args)
    #> call: the arguments must end in *P.args, **P.kwargs, once each
`,
    Draft
  >
>().toEqualTypeOf<'agrees'>()
