;; PCG64 and PCG64DXSM for engines with wide arithmetic. `wide.ts` calls this, and checks it.
;; A 128-bit number is two values, low half first.
(module
  (import "env" "memory" (memory 1))

  ;; a·x + c, modulo 2^128. The build inlines it.
  (func $step
    (param $xLow i64) (param $xHigh i64) (param $aLow i64) (param $aHigh i64) (param $cLow i64) (param $cHigh i64)
    (result i64 i64)
    (i64.add128
      (i64.mul_wide_u (local.get $xLow) (local.get $aLow))
      (local.get $cLow)
      (i64.add
        (i64.add (i64.mul (local.get $xLow) (local.get $aHigh)) (local.get $cHigh))
        (i64.mul (local.get $xHigh) (local.get $aLow)))))

  (func $xslRr (param $low i64) (param $high i64) (result i64)
    (i64.rotr (i64.xor (local.get $high) (local.get $low)) (i64.shr_u (local.get $high) (i64.const 58))))

  ;; Writes outputs from `to` up to `end`, perhaps one more, and returns 1. `state` has the state x, the increment c and
  ;; the multiplier a. As constants the multipliers cost Bun two fifths more time.
  (func (export "run") (param $state i32) (param $to i32) (param $end i32) (param $dxsm i32) (result i32)
    (local $xLow i64) (local $xHigh i64) (local $yLow i64) (local $yHigh i64)
    (local $aLow i64) (local $aHigh i64) (local $cLow i64) (local $cHigh i64) (local $mixed i64)
    (local.set $xLow (i64.load (local.get $state)))
    (local.set $xHigh (i64.load offset=8 (local.get $state)))
    (local.set $cLow (i64.load offset=16 (local.get $state)))
    (local.set $cHigh (i64.load offset=24 (local.get $state)))
    (local.set $aLow (i64.load offset=32 (local.get $state)))
    (local.set $aHigh (i64.load offset=40 (local.get $state)))

    (if (local.get $dxsm)
      (then
        (loop $next
          ;; DXSM of the old state, then a step by the cheap multiplier.
          (local.set $mixed
            (i64.mul
              (i64.xor (local.get $xHigh) (i64.shr_u (local.get $xHigh) (i64.const 32)))
              (local.get $aLow)))
          (i64.store (local.get $to)
            (i64.mul
              (i64.xor (local.get $mixed) (i64.shr_u (local.get $mixed) (i64.const 48)))
              (i64.or (local.get $xLow) (i64.const 1))))
          (call $step (local.get $xLow) (local.get $xHigh) (local.get $aLow) (i64.const 0) (local.get $cLow) (local.get $cHigh))
          (local.set $xHigh) (local.set $xLow)
          (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 8))) (local.get $end))))
        (return (i32.const 1))))

    ;; x and y are the next two states, and each takes two steps at once: by a·a, with the increment a·c + c. Neither
    ;; waits for the other, which saves an eighth of the time in Deno and Firefox.
    (call $step (local.get $xLow) (local.get $xHigh) (local.get $aLow) (local.get $aHigh) (local.get $cLow) (local.get $cHigh))
    (local.set $xHigh) (local.set $xLow)
    (call $step (local.get $xLow) (local.get $xHigh) (local.get $aLow) (local.get $aHigh) (local.get $cLow) (local.get $cHigh))
    (local.set $yHigh) (local.set $yLow)
    (call $step (local.get $cLow) (local.get $cHigh) (local.get $aLow) (local.get $aHigh) (local.get $cLow) (local.get $cHigh))
    (local.set $cHigh) (local.set $cLow)
    (call $step (local.get $aLow) (local.get $aHigh) (local.get $aLow) (local.get $aHigh) (i64.const 0) (i64.const 0))
    (local.set $aHigh) (local.set $aLow)
    (loop $next
      (i64.store (local.get $to) (call $xslRr (local.get $xLow) (local.get $xHigh)))
      (call $step (local.get $xLow) (local.get $xHigh) (local.get $aLow) (local.get $aHigh) (local.get $cLow) (local.get $cHigh))
      (local.set $xHigh) (local.set $xLow)
      (i64.store offset=8 (local.get $to) (call $xslRr (local.get $yLow) (local.get $yHigh)))
      (call $step (local.get $yLow) (local.get $yHigh) (local.get $aLow) (local.get $aHigh) (local.get $cLow) (local.get $cHigh))
      (local.set $yHigh) (local.set $yLow)
      (br_if $next (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $end))))
    (i32.const 1)))
