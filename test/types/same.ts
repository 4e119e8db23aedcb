type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<Type>()` compiles only if the value has exactly that type. `any` is not the same as any other. */
export declare function typeOf<Actual>(value: Actual): {
  is<Wanted>(...proof: Same<Actual, Wanted> extends true ? [] : [actual: Actual, isNot: Wanted]): boolean;
};

/** A value of a given type. */
export declare function some<Type>(): Type;

export type Hex = `0x${string}`;
