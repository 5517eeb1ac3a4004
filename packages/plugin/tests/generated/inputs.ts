// Inputs are members of state, so the analysis cannot know them. A program runs under all of them.

const verdictsUpTo = (length: number): boolean[][] =>
  length === 0
    ? [[]]
    : [
        [],
        ...verdictsUpTo(length - 1).flatMap((rest) => [
          [true, ...rest],
          [false, ...rest],
        ]),
      ]

/** The values of each kind of input. The first one is the initial state that the source shows. */
export const inputValues = {
  flag: [false, true],
  mode: [0, 1, 2],
  maybe: [null, [9, 7, 8]],
  // State can take a pass for each step of a loop's body to get through it, and one more to be hit.
  passes: [[], [0], [0, 1], [0, 1, 2], [0, 1, 2, 3]],
  verdicts: verdictsUpTo(3),
}

export type InputKind = keyof typeof inputValues

/** The kind of each input, under its name. */
export type Inputs = Record<string, InputKind>

export type Assignment = Record<string, unknown>

export function everyAssignment(inputs: Inputs): Assignment[] {
  return Object.entries(inputs).reduce<Assignment[]>(
    (partial, [name, kind]) =>
      partial.flatMap((rest) =>
        inputValues[kind].map((value) => ({ ...rest, [name]: structuredClone(value) })),
      ),
    [{}],
  )
}
