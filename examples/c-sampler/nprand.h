// What `wasmImports(bitGenerator)` provides, as the import module "nprand".
#pragma once
#include <stddef.h>
#include <stdint.h>

#define NPRAND_IMPORT(name) __attribute__((import_module("nprand"), import_name(#name))) name

uint32_t NPRAND_IMPORT(next_uint32)(void);
uint64_t NPRAND_IMPORT(next_uint64)(void);
double NPRAND_IMPORT(next_double)(void);
uint64_t NPRAND_IMPORT(next_raw)(void);

// The values of `count` calls of `next_double` or `next_uint64`. A thousand or more at a time cost far less.
void NPRAND_IMPORT(fill_double)(double *values, size_t count);
void NPRAND_IMPORT(fill_uint64)(uint64_t *values, size_t count);
