// All that the register entry needs. Bun's own types would add its globals to the whole source.
declare module "bun:test" {
  export const expect: { extend(matchers: import("../extend").ExtendMatchers): void };
}
