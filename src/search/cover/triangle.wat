;; Modified Gram–Schmidt, on two rows at a time. Its twin is in triangle.ts. Run `npm run wasm` after a change.
(module
  (memory (export "memory") 1)

  ;; $count columns of $rows doubles each start at address 0; $rows is even. Column j is 0 from row $filled + j on.
  ;; The triangle R is written after them, row by row.
  (func (export "triangularize") (param $rows i32) (param $count i32) (param $filled i32)
    (local $j i32) (local $k i32) (local $i i32) (local $stride i32) (local $length i32)
    (local $own i32) (local $other i32) (local $row i32)
    (local $sum v128) (local $factor v128) (local $product f64) (local $squares f64) (local $norm f64)
    (local.set $stride (i32.shl (local.get $rows) (i32.const 3)))
    (local.set $row (i32.mul (local.get $stride) (local.get $count)))
    (loop $columns
      (local.set $length (i32.shl (i32.add (local.get $filled) (local.get $j)) (i32.const 3)))
      (local.set $k (local.get $j))
      (local.set $other (local.get $own))
      (loop $others
        (local.set $sum (v128.const f64x2 0 0))
        (local.set $i (i32.const 0))
        (loop $dot
          (local.set $sum
            (f64x2.add (local.get $sum)
              (f64x2.mul (v128.load (i32.add (local.get $own) (local.get $i)))
                         (v128.load (i32.add (local.get $other) (local.get $i))))))
          (br_if $dot (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $length))))
        (local.set $product (f64.add (f64x2.extract_lane 0 (local.get $sum)) (f64x2.extract_lane 1 (local.get $sum))))

        (if (i32.eq (local.get $k) (local.get $j))
          (then (local.set $norm (f64.sqrt (local.tee $squares (local.get $product)))))
          (else
            (local.set $factor (f64x2.splat (f64.div (local.get $product) (local.get $squares))))
            (local.set $i (i32.const 0))
            (loop $subtract
              (v128.store (i32.add (local.get $other) (local.get $i))
                (f64x2.sub (v128.load (i32.add (local.get $other) (local.get $i)))
                  (f64x2.mul (local.get $factor) (v128.load (i32.add (local.get $own) (local.get $i))))))
              (br_if $subtract
                (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $length))))))
        (f64.store (i32.add (local.get $row) (i32.shl (local.get $k) (i32.const 3)))
          (select (local.get $norm) (f64.div (local.get $product) (local.get $norm))
            (i32.eq (local.get $k) (local.get $j))))

        (local.set $other (i32.add (local.get $other) (local.get $stride)))
        (br_if $others (i32.lt_u (local.tee $k (i32.add (local.get $k) (i32.const 1))) (local.get $count))))
      (local.set $own (i32.add (local.get $own) (local.get $stride)))
      (local.set $row (i32.add (local.get $row) (i32.shl (local.get $count) (i32.const 3))))
      (br_if $columns (i32.lt_u (local.tee $j (i32.add (local.get $j) (i32.const 1))) (local.get $count))))))
