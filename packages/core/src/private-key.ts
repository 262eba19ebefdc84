import { version } from "../package.json";

/**
 * The name of something that only this version of `core` understands. Its copies in one program, such as the ESM and
 * the CommonJS build, share such things. Any other version sees only the public interface.
 */
export function privateKey(name: string): string {
  return `nprand.${name}@${version}`;
}
