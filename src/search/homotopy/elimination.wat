;; Gaussian elimination with one complex number in a register. Its twin is in elimination.ts. Run `npm run wasm` after a change.
(module
  (memory (export "memory") 1)

  ;; The square matrix starts at address 0, row by row, and each row ends with its two right sides.
  ;; These are replaced by the solutions. A number takes 16 bytes.
  (func (export "solve") (param $size i32)
    (local $stride i32) (local $end i32) (local $k i32) (local $top i32) (local $row i32) (local $best i32)
    (local $j i32) (local $at i32) (local $largest f64) (local $candidate f64)
    (local $x v128) (local $re v128) (local $im v128) (local $first v128) (local $second v128)
    (local.set $stride (i32.shl (i32.add (local.get $size) (i32.const 2)) (i32.const 4)))
    (local.set $end (i32.mul (local.get $stride) (local.get $size)))

    ;; $top is the address of the pivot's row, and $k the offset of its column.
    (loop $pivots
      (local.set $best (local.tee $row (local.get $top)))
      (local.set $largest (f64.const 0))
      (loop $seek
        (local.set $x (f64x2.abs (v128.load (i32.add (local.get $row) (local.get $k)))))
        (local.set $candidate (f64.add (f64x2.extract_lane 0 (local.get $x)) (f64x2.extract_lane 1 (local.get $x))))
        (if (i32.eqz (f64.le (local.get $candidate) (local.get $largest)))
          (then (local.set $best (local.get $row)) (local.set $largest (local.get $candidate))))
        (br_if $seek (i32.lt_u (local.tee $row (i32.add (local.get $row) (local.get $stride))) (local.get $end))))

      ;; The best row, divided by its pivot, changes places with the top row.
      ;; Each product (a + ib)·x is (a, a)·x + (−b, b)·(x with its lanes swapped).
      (local.set $x (v128.load (i32.add (local.get $best) (local.get $k))))
      (local.set $re (f64x2.mul (local.get $x) (local.get $x)))
      (local.set $x (f64x2.div (local.get $x)
        (f64x2.splat (f64.add (f64x2.extract_lane 0 (local.get $re)) (f64x2.extract_lane 1 (local.get $re))))))
      (local.set $re (f64x2.splat (f64x2.extract_lane 0 (local.get $x))))
      (local.set $im (f64x2.mul (f64x2.splat (f64x2.extract_lane 1 (local.get $x))) (v128.const f64x2 1 -1)))
      (local.set $j (local.get $k))
      (loop $divide
        (local.set $x (v128.load (local.tee $at (i32.add (local.get $best) (local.get $j)))))
        (v128.store (local.get $at) (v128.load (i32.add (local.get $top) (local.get $j))))
        (v128.store (i32.add (local.get $top) (local.get $j))
          (f64x2.add (f64x2.mul (local.get $re) (local.get $x))
            (f64x2.mul (local.get $im) (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $x) (local.get $x)))))
        (br_if $divide (i32.lt_u (local.tee $j (i32.add (local.get $j) (i32.const 16))) (local.get $stride))))

      (local.set $row (local.get $top))
      (block $cleared
        (loop $below
          (br_if $cleared (i32.ge_u (local.tee $row (i32.add (local.get $row) (local.get $stride))) (local.get $end)))
          (local.set $x (v128.load (i32.add (local.get $row) (local.get $k))))
          (br_if $below (i64x2.all_true (f64x2.eq (local.get $x) (v128.const f64x2 0 0))))
          (local.set $re (f64x2.splat (f64x2.extract_lane 0 (local.get $x))))
          (local.set $im (f64x2.mul (f64x2.splat (f64x2.extract_lane 1 (local.get $x))) (v128.const f64x2 -1 1)))
          (local.set $j (i32.add (local.get $k) (i32.const 16)))
          (loop $subtract
            (local.set $x (v128.load (i32.add (local.get $top) (local.get $j))))
            (v128.store (local.tee $at (i32.add (local.get $row) (local.get $j)))
              (f64x2.sub (v128.load (local.get $at))
                (f64x2.add (f64x2.mul (local.get $re) (local.get $x))
                  (f64x2.mul (local.get $im) (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $x) (local.get $x))))))
            (br_if $subtract (i32.lt_u (local.tee $j (i32.add (local.get $j) (i32.const 16))) (local.get $stride))))
          (br $below)))

      (local.set $k (i32.add (local.get $k) (i32.const 16)))
      (br_if $pivots (i32.lt_u (local.tee $top (i32.add (local.get $top) (local.get $stride))) (local.get $end))))

    ;; Back substitution. $k is now the offset of the right sides, and $j goes down the columns.
    (local.set $j (local.get $k))
    (block $solved
      (loop $unknowns
        (br_if $solved (i32.eqz (local.tee $top (i32.sub (local.get $top) (local.get $stride)))))
        (local.set $j (i32.sub (local.get $j) (i32.const 16)))
        (local.set $first (v128.load (i32.add (local.get $top) (local.get $k))))
        (local.set $second (v128.load offset=16 (i32.add (local.get $top) (local.get $k))))
        (local.set $row (i32.const 0))
        (loop $above
          (local.set $x (v128.load (i32.add (local.get $row) (local.get $j))))
          (local.set $re (f64x2.splat (f64x2.extract_lane 0 (local.get $x))))
          (local.set $im (f64x2.mul (f64x2.splat (f64x2.extract_lane 1 (local.get $x))) (v128.const f64x2 -1 1)))
          (v128.store (local.tee $at (i32.add (local.get $row) (local.get $k)))
            (f64x2.sub (v128.load (local.get $at))
              (f64x2.add (f64x2.mul (local.get $re) (local.get $first))
                (f64x2.mul (local.get $im) (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $first) (local.get $first))))))
          (v128.store offset=16 (local.get $at)
            (f64x2.sub (v128.load offset=16 (local.get $at))
              (f64x2.add (f64x2.mul (local.get $re) (local.get $second))
                (f64x2.mul (local.get $im) (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $second) (local.get $second))))))
          (br_if $above (i32.lt_u (local.tee $row (i32.add (local.get $row) (local.get $stride))) (local.get $top))))
        (br $unknowns)))))
