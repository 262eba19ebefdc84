/** What every kernel needs of `core`: words, parameters and a place for results. */
export * from "../../core/assembly/block";
export * from "../../core/assembly/scalar";
export * from "../../core/assembly/words";
