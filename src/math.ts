export * from "@nprand/math";
