// What a test may write for the arguments of an event or an error. `shapes.d.ts` explains shapes.
//
// The compiler infers `Given`, the type of what the test wrote. Three types then have one job each:
// - `Expected` gives an editor its completions, and gives each predicate the type of its parameter.
// - `ArgumentsCouldFit` decides if the call compiles.
// - `ExplainedStruct` is the parameter's type when the call does not compile. The compiler's error comes from it.
import type { ExplainedStruct } from "./arguments-error.js";
import type { Expected } from "./arguments-expected.js";
import type { ArgumentsCouldFit } from "./arguments-fit.js";

/** The type of an `args` parameter. */
export type Arguments<Shape, Given> =
  Check<Shape, Given>["args"] | OnlyToInfer<Given, Given> | OnlyToInfer<Given, TupleHint>;

/**
 * In a generic helper function, `Shape` or `Given` may hold a type parameter, and then no branch is chosen. Reading
 * `args` from the result makes the compiler accept what either branch accepts. Otherwise it would demand both.
 */
type Check<Shape, Given> =
  true extends ArgumentsCouldFit<Given, Shape>
    ? { args: Expected<Shape> | object }
    : { args: ExplainedStruct<Given, Shape> };

/** The compiler sees `Type` while it infers `Inferred`. Afterwards this is `never`, and so allows nothing. */
export type OnlyToInfer<Inferred, Type> = [Inferred] extends [never] ? Type : never;

/** Makes the compiler infer each array literal as a tuple, at any depth. A `const` type parameter would need TypeScript 5. */
type TupleHint = readonly [TupleHint?, ...TupleHint[]] | { readonly [name: string]: TupleHint };
