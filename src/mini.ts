export * from "@nprand/mini";
