/** `#legacy` for bundlers, which must see the import. They drop it with `revive`. */
import { RandomState } from "@nprand/legacy";

export const loadRandomState = (): typeof RandomState => RandomState;
