// Holds the Python face to what a library answered for a list of calls. scripts/record/calls.py describes the lines.

import assert from 'node:assert/strict'
import { type Diagnostic, diagnose } from '../../../scripts/check/diagnose.js'
import { readProjectFile } from '../../../scripts/lib/project.js'

export interface Recorded {
  call: string
  /** `null` where the library raises. */
  shape: number[] | null
  dtype?: string
  python?: string
  value?: number
}

/**
 * `vague` says nothing false, but leaves a size, the rank or the data type unknown. `missed` has no error where the
 * library raises.
 */
export type Outcome = 'exact' | 'caught' | 'vague' | 'missed' | 'wrong' | 'false alarm'

/** Under each outcome, its calls with what was said of them. */
export type Outcomes = Record<Outcome, string[]>

export const readCalls = (path: string): Recorded[] =>
  readProjectFile(path)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

/** Every `step`th call. */
export const shareOf = (calls: Recorded[], step: number): Recorded[] => calls.filter((_, index) => index % step === 0)

interface Claim {
  dtype: string | undefined
  /** A size that is not known is `undefined`, and so is a shape of unknown rank. */
  shape: (number | undefined)[] | undefined
}

/** What a revealed type says of an array, or `undefined` if it is the type of something else. */
function claimOf(type: string): Claim | undefined {
  if (/^(bool|[a-z]+\d+)$/.test(type)) return { dtype: type, shape: [] }
  const [, name, list = '...'] = type.match(/^(NDArray|Tensor|Parameter)(?:\[(.*)\])?$/) ?? []
  if (!name) return undefined
  const items = list.split(', ').filter((item) => !item.endsWith('()') && item !== '*tuple[()]')
  const dtype = /^[a-z]/.test(items[0] ?? '') ? items.shift() : undefined
  const sizeOf = (item: string) => (item === ':' ? undefined : Number(item.match(/^Literal\[(\d+)\]$/)?.[1]))
  return { dtype, shape: items.includes('...') ? undefined : items.map(sizeOf) }
}

function judgeType({ shape, dtype, python, value }: Recorded, type: string): Outcome {
  if (type === 'Unknown' || type === 'Any') return 'vague'
  if (python) return type === python || type === `Literal[${value}]` ? 'exact' : 'wrong'
  const claim = claimOf(type)
  if (!claim || !shape) return 'wrong'
  const fits =
    claim.shape?.length === shape.length && claim.shape.every((size, at) => (size ?? shape[at]) === shape[at])
  if ((claim.dtype ?? dtype) !== dtype || (claim.shape && !fits)) return 'wrong'
  return claim.dtype && claim.shape?.every((size) => size !== undefined) ? 'exact' : 'vague'
}

function judge(recorded: Recorded, said: Diagnostic[]): Outcome {
  const isRefused = said.some(({ severity }) => severity !== 'note')
  if (recorded.shape === null) return isRefused ? 'caught' : 'missed'
  return isRefused ? 'false alarm' : judgeType(recorded, said[0]?.message ?? '')
}

const callsInSource = 100

/** `imports` is one line, such as `import numpy as np`. */
export async function judgeCalls(imports: string, calls: Recorded[]): Promise<Outcomes> {
  const groups = Array.from({ length: Math.ceil(calls.length / callsInSource) }, (_, index) =>
    calls.slice(index * callsInSource, (index + 1) * callsInSource),
  )
  const verdicts = await diagnose(
    groups.map((group) => ({
      text: [imports, ...group.map(({ call }, place) => `v${place} = ${call}; reveal_type(v${place})`)].join('\n'),
      options: { dialect: 'extended' },
    })),
  )
  const outcomes: Outcomes = { exact: [], caught: [], vague: [], missed: [], wrong: [], 'false alarm': [] }
  verdicts.forEach(({ diagnostics, failure }, index) => {
    assert.ok(diagnostics, failure)
    groups[index].forEach((recorded, place) => {
      const said = diagnostics.filter(({ line }) => line === place + 2)
      const { call, ...answer } = recorded
      const messages = said.map(({ message }) => message).join('; ')
      outcomes[judge(recorded, said)].push(`${call}: ${messages}, against ${JSON.stringify(answer)}`)
    })
  })
  return outcomes
}

/** Nothing may be wrong or a false alarm, and at least `share` of the calls must be exact or caught. */
export function assertAgreement(outcomes: Outcomes, share: number): void {
  assert.deepEqual([...outcomes.wrong, ...outcomes['false alarm']], [])
  const short = [...outcomes.vague, ...outcomes.missed]
  const good = outcomes.exact.length + outcomes.caught.length
  assert.ok(good >= share * (good + short.length), `Only ${good} are exact or caught. The others:\n${short.join('\n')}`)
}

/** The count of each outcome, for a test's report. */
export const summaryOf = (outcomes: Outcomes): string =>
  Object.entries(outcomes)
    .map(([outcome, calls]) => `${calls.length} ${outcome}`)
    .join(', ')
