(* The theorems for the constants of the code, and all that they assume. *)
Require Import Models Product Code.

Ltac adequacy :=
  pose proof η_positive;
  assert (2 ^ 50 * η <= bpow radix2 (-901) <= bpow radix2 (-900))
    by (replace (2 ^ 50) with (bpow radix2 50) by (simpl; lra); unfold η; rewrite <- bpow_plus; split; now apply bpow_le);
  split; cbn [ROUNDING UNDERFLOW INFLATION GROWTH]; rewrite dyadic_value by easy; (lra || simpl; lra).

Theorem code_adequate : adequate code.
Proof. unfold code. adequacy. Qed.

(* Each constant has this much slack: half of ROUNDING and UNDERFLOW, and half the excess of the others over 1. *)
Theorem halved_adequate : adequate halved.
Proof. unfold halved. adequacy. Qed.

Definition theorems :=
  (fl_error, outward, outward_operations, intervals_enclose, ends_enclose, to_ball_holds, dot_step,
   fun k p x E => inflate_covers code k p x E code_adequate,
   fun a t b x y => accumulate_holds code a t b x y code_adequate,
   fun a t x => rescale_holds code a t x code_adequate,
   fun targets sources t count v x => shift_holds code targets sources t count v x code_adequate,
   fun n w => (vector_model_encloses code n w code_adequate, truncate_encloses code n w code_adequate,
               combine_encloses code n w code_adequate, plus_encloses code n w code_adequate,
               tail_bounds code n w code_adequate, range_encloses code n w code_adequate),
   fun t order w f g => product_encloses code t order w f g code_adequate,
   one_inflation_suffices, halved_adequate).

Print Assumptions theorems.
