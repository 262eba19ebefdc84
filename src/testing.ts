export * from "@nprand/core/testing";
