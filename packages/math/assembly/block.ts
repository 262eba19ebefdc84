/** The most doubles that a function on a block takes at once. It sets the size of their scratch space. */
export const LONGEST_BLOCK: i32 = 1024;
