declare module "jstat" {
  const jStat: {
    /** The regularised lower incomplete gamma function. */
    lowRegGamma(a: number, x: number): number;
    /** The regularised incomplete beta function. */
    ibeta(x: number, a: number, b: number): number;
    normal: { cdf(x: number, mean: number, deviation: number): number };
  };
  export default jStat;
}
