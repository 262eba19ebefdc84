/** What only a kernel can find out. Each of these throws, in `src/kernels.ts`, and the call is rolled back. */

export declare function binomialStalls(n: f64, p: f64): void;
export declare function multinomialStalls(n: f64, p: f64): void;
export declare function populationIsWrong(total: f64, nsample: f64): void;
