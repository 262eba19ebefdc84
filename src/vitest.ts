import "@nprand/vitest/setup";
