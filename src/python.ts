export * from "@nprand/python";
