import { SEQUENCE } from "./sequence";

export { appendDigit, applyPower, powerConstant, powerDegree, startPower } from "./jump";
export { extend, temper } from "./sequence";

export const STATE: usize = SEQUENCE;
