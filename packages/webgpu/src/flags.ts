/** WebGPU's constants, which Node has as globals only if the program puts them there. */

export const MAP_READ = 0x1;
export const COPY_SRC = 0x4;
export const COPY_DST = 0x8;
export const VERTEX = 0x20;
export const UNIFORM = 0x40;
export const STORAGE = 0x80;

export const COMPUTE_STAGE = 0x4;
export const READ_MODE = 0x1;

/** The most threads in a workgroup that every device allows, in compatibility mode too. */
export const WORKGROUP_SIZE = 128;
