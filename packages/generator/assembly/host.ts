/** What every kernel needs of `core`: words, parameters and a place for results. */
export * from "../../core/assembly/block";
export * from "../../core/assembly/trial";
export * from "../../core/assembly/words";
