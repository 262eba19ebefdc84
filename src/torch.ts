export * from "@nprand/torch";
