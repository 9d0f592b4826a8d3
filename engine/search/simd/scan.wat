;; Finds the rows that hold a word as a subsequence, in text of one byte a unit and one value a row.
(module
  (import "slab" "memory" (memory 1))

  ;; $rows is a bit for each of a chunk's 2,048 rows. Those of rows that lack the word are cleared.
  ;; $word is $length vectors, each of one unit with its low bit set.
  (func (export "keepHolding")
    (param $units i32) (param $offsets i32) (param $rows i32) (param $word i32) (param $length i32)
    (local $block i32) (local $left i64) (local $kept i64) (local $bit i64) (local $at i32) (local $end i32)
    (local $symbol i32) (local $try i32) (local $wordEnd i32) (local $open i64) (local $found i64)
    (local $a v128) (local $b v128) (local $c v128) (local $d v128) (local $wanted v128) (local $ones v128)
    (local.set $ones (i8x16.splat (i32.const 1)))
    (local.set $wordEnd (i32.add (local.get $word) (i32.shl (local.get $length) (i32.const 4))))
    (loop $eachBlock
      (local.set $left (i64.load (i32.add (local.get $rows) (local.get $block))))
      (local.set $kept (i64.const 0))
      (block $blockDone
        (loop $eachRow
          (br_if $blockDone (i64.eqz (local.get $left)))
          (local.set $bit (i64.ctz (local.get $left)))
          (local.set $left (i64.and (local.get $left) (i64.sub (local.get $left) (i64.const 1))))
          (local.set $at
            (i32.add
              (local.get $offsets)
              (i32.add (i32.shl (local.get $block) (i32.const 5)) (i32.shl (i32.wrap_i64 (local.get $bit)) (i32.const 2)))))
          (local.set $end (i32.add (local.get $units) (i32.load offset=4 (local.get $at))))
          (local.set $at (i32.add (local.get $units) (i32.load (local.get $at))))
          (local.set $symbol (local.get $word))

          ;; The last window of a row reads past its end, into bytes that $open leaves out.
          (loop $eachWindow
            (local.set $a (v128.or (v128.load (local.get $at)) (local.get $ones)))
            (local.set $b (v128.or (v128.load offset=16 (local.get $at)) (local.get $ones)))
            (local.set $c (v128.or (v128.load offset=32 (local.get $at)) (local.get $ones)))
            (local.set $d (v128.or (v128.load offset=48 (local.get $at)) (local.get $ones)))
            ;; The places where the next symbol may stand.
            (local.set $open
              (select
                (i64.const -1)
                (i64.sub (i64.shl (i64.const 1) (i64.extend_i32_u (i32.sub (local.get $end) (local.get $at)))) (i64.const 1))
                (i32.ge_u (i32.sub (local.get $end) (local.get $at)) (i32.const 64))))
            (local.set $try (local.get $symbol))
            ;; It goes on after a miss, with nothing open, so that the number of turns can be predicted.
            (loop $eachSymbol
              (local.set $wanted (v128.load (local.get $try)))
              (local.set $found
                (i64.and
                  (local.get $open)
                  (i64.or
                    (i64.extend_i32_u
                      (i32.or
                        (i8x16.bitmask (i8x16.eq (local.get $a) (local.get $wanted)))
                        (i32.shl (i8x16.bitmask (i8x16.eq (local.get $b) (local.get $wanted))) (i32.const 16))))
                    (i64.shl
                      (i64.extend_i32_u
                        (i32.or
                          (i8x16.bitmask (i8x16.eq (local.get $c) (local.get $wanted)))
                          (i32.shl (i8x16.bitmask (i8x16.eq (local.get $d) (local.get $wanted))) (i32.const 16))))
                      (i64.const 32)))))
              ;; x ^ -x has the bits above the lowest of x, and none if x is 0.
              (local.set $open (i64.and (local.get $open) (i64.xor (local.get $found) (i64.sub (i64.const 0) (local.get $found)))))
              (local.set $symbol (i32.add (local.get $symbol) (i32.shl (i64.ne (local.get $found) (i64.const 0)) (i32.const 4))))
              (br_if $eachSymbol (i32.lt_u (local.tee $try (i32.add (local.get $try) (i32.const 16))) (local.get $wordEnd))))
            (br_if $eachWindow
              (i32.and
                (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $end))
                (i32.lt_u (local.get $symbol) (local.get $wordEnd)))))

          (local.set $kept
            (i64.or
              (local.get $kept)
              (i64.shl (i64.extend_i32_u (i32.eq (local.get $symbol) (local.get $wordEnd))) (local.get $bit))))
          (br $eachRow)))
      (i64.store (i32.add (local.get $rows) (local.get $block)) (local.get $kept))
      (br_if $eachBlock (i32.lt_u (local.tee $block (i32.add (local.get $block) (i32.const 8))) (i32.const 256))))))
