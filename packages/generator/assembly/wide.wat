;; The loop of `fillFrom64` in `integers.ts`, for engines with wide arithmetic. `wide.ts` calls this, and checks it.
(module
  (import "env" "memory" (memory 1))

  ;; Writes an attempt for each draw from `at` up to `stop`, and moves `to` on only from one that is accepted. Returns `to`.
  (func (export "run") (param $arguments i32) (param $at i32) (param $stop i32) (param $to i32) (result i32)
    (local $low i64) (local $count i64) (local $threshold i64) (local $rotation i64) (local $draw i64) (local $value i64)
    (local.set $low (i64.load (local.get $arguments)))
    (local.set $count (i64.load offset=8 (local.get $arguments)))
    (local.set $threshold (i64.load offset=16 (local.get $arguments)))
    (local.set $rotation (i64.load offset=24 (local.get $arguments)))
    (loop $next
      (local.set $draw (i64.rotl (i64.load (local.get $at)) (local.get $rotation)))
      (i64.mul_wide_u (local.get $draw) (local.get $count))
      (local.set $value)
      ;; The caller's check could not see a wrong lower half, so that comes from an ordinary multiply.
      (drop)
      (i64.store (local.get $to) (i64.add (local.get $low) (local.get $value)))
      (local.set $to
        (i32.add
          (local.get $to)
          (i32.shl (i64.ge_u (i64.mul (local.get $draw) (local.get $count)) (local.get $threshold)) (i32.const 3))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $stop))))
    (local.get $to)))
