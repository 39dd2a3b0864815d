(* IEEE 754 doubles, with subnormal numbers, infinities and NaN, and the error of one operation. *)
From Coq Require Export Reals ZArith Bool Lia Lra Psatz.
From Flocq Require Export Core BinarySingleNaN.
From Flocq Require Import Relative.
Open Scope R_scope.

Definition double := binary_float 53 1024.
#[export] Instance precision_ok : Prec_gt_0 53 := eq_refl.
#[export] Instance exponent_ok : Prec_lt_emax 53 1024 := eq_refl.

Definition add : double -> double -> double := Bplus mode_NE.
Definition sub : double -> double -> double := Bminus mode_NE.
Definition mul : double -> double -> double := Bmult mode_NE.
Definition div : double -> double -> double := Bdiv mode_NE.
Definition neg : double -> double := Bopp.
Definition abs : double -> double := Babs.
Definition zero : double := B754_zero false.
(* m·2^e, rounded. *)
Definition dyadic (m e : Z) : double := binary_normalize 53 1024 _ _ mode_NE m e false.

Infix "⊕" := add (at level 50, left associativity).
Infix "⊖" := sub (at level 50, left associativity).
Infix "⊗" := mul (at level 40, left associativity).
Infix "⊘" := div (at level 40, left associativity).

Definition finite (x : double) : Prop := is_finite x = true.
(* The value of a finite double, and 0 for any other. *)
Definition value (x : double) : R := B2R x.
Coercion value : double >-> R.

Notation ε := (/ 9007199254740992).
Definition η := bpow radix2 (-1074).
Notation exponent := (FLT_exp (-1074) 53).
Notation representable := (generic_format radix2 exponent).
Definition fl (z : R) : R := round radix2 exponent ZnearestE z.

(* x is what IEEE 754 returns for the exact result z. *)
Definition rounds (z : R) (x : double) : Prop :=
  match x with
  | B754_nan => False
  | B754_infinity false => bpow radix2 1024 <= fl z
  | B754_infinity true => fl z <= - bpow radix2 1024
  | _ => value x = fl z
  end.

Lemma abs_bounds t : - Rabs t <= t <= Rabs t.
Proof. apply Rabs_le_inv, Rle_refl. Qed.

(* Linear arithmetic that knows −|t| ≤ t ≤ |t|. *)
Ltac linear :=
  try apply Rabs_le;
  repeat match goal with
  | _ : context [Rabs ?t] |- _ => pose proof (abs_bounds t); generalize dependent (Rabs t); intros
  | |- context [Rabs ?t] => pose proof (abs_bounds t); generalize dependent (Rabs t); intros
  end; lra.

Lemma η_positive : 0 < η.
Proof. apply bpow_gt_0. Qed.

Lemma fl_at_least x z : representable x -> x <= z -> x <= fl z.
Proof. apply round_ge_generic; auto with typeclass_instances. Qed.

Lemma fl_at_most x z : representable x -> z <= x -> fl z <= x.
Proof. apply round_le_generic; auto with typeclass_instances. Qed.

Lemma fl_nonnegative z : 0 <= z -> 0 <= fl z.
Proof. apply fl_at_least, generic_format_0. Qed.

Lemma value_representable (x : double) : representable x.
Proof. apply (generic_format_B2R 53 1024). Qed.

Lemma dyadic_representable m e : (Z.abs m < 2 ^ 53)%Z -> (-1074 <= e)%Z -> representable (IZR m * bpow radix2 e).
Proof. intros. apply generic_format_FLT. now exists (Float radix2 m e). Qed.

Lemma ulp_at_most x : ulp radix2 exponent x <= Rabs x * (2 * ε) \/ ulp radix2 exponent x = η.
Proof.
  destruct (Rle_or_lt (bpow radix2 (-1022)) (Rabs x)) as [H | H].
  - left. replace (2 * ε) with (bpow radix2 (1 - 53)) by (simpl; lra). now apply ulp_FLT_le.
  - right. apply ulp_FLT_small; [easy |]. eapply Rlt_trans; [exact H | now apply bpow_lt].
Qed.

(* (R), relative to the exact result and to the rounded one. *)
Theorem fl_error z : Rabs (fl z - z) <= ε * Rabs z + η /\ Rabs (fl z - z) <= ε * Rabs (fl z) + η.
Proof.
  pose proof η_positive. pose proof (Rabs_pos z). pose proof (Rabs_pos (fl z)). split.
  - assert (Rabs (fl z - z) <= / 2 * ulp radix2 exponent z) by (apply error_le_half_ulp; auto with typeclass_instances).
    destruct (ulp_at_most z); lra.
  - assert (Rabs (fl z - z) <= / 2 * ulp radix2 exponent (fl z))
      by (apply error_le_half_ulp_round; auto with typeclass_instances).
    destruct (ulp_at_most (fl z)); lra.
Qed.

Lemma fl_above z : 0 <= z -> 0 <= fl z /\ (1 - ε) * z - η <= fl z.
Proof.
  intros H. split; [now apply fl_nonnegative |].
  destruct (fl_error z) as [E _]. rewrite (Rabs_pos_eq z H) in E. linear.
Qed.

Lemma rounds_value z x : rounds z x -> finite x -> value x = fl z.
Proof. now destruct x. Qed.

Lemma rounds_finite z x : rounds z x -> Rabs z <= bpow radix2 1023 -> finite x.
Proof.
  intros H B.
  assert (Rabs (fl z) <= bpow radix2 1023).
  { apply abs_round_le_generic; auto with typeclass_instances. now apply generic_format_bpow. }
  assert (bpow radix2 1023 < bpow radix2 1024) by now apply bpow_lt.
  destruct x as [| [] | |]; try easy; unfold rounds in H; exfalso; linear.
Qed.

(* The shape of Flocq's theorems on each operation. *)
Lemma rounds_intro z (x : double) (s : bool) :
  (if Rlt_bool (Rabs (fl z)) (bpow radix2 1024) then value x = fl z /\ finite x
   else B2SF x = SpecFloat.S754_infinity s /\ if s then z <= 0 else 0 <= z) -> rounds z x.
Proof.
  case Rlt_bool_spec; intros B [H S].
  - now destruct x.
  - destruct x; try discriminate. injection H as ->. destruct s; unfold rounds.
    + rewrite Rabs_left1 in B; [lra |]. apply fl_at_most; [apply generic_format_0 | easy].
    + now rewrite Rabs_pos_eq in B by now apply fl_nonnegative.
Qed.

Lemma sign_value (x : double) : if Bsign x then value x <= 0 else 0 <= value x.
Proof.
  destruct x as [[] | [] | | [] m e H]; try apply Rle_refl; [now apply F2R_le_0 | now apply F2R_ge_0].
Qed.

Lemma add_rounds x y : finite x -> finite y -> rounds (x + y) (x ⊕ y).
Proof.
  intros X Y. apply rounds_intro with (Bsign x).
  generalize (Bplus_correct 53 1024 _ _ mode_NE x y X Y). change (round _ _ _ _) with (fl (x + y)).
  case Rlt_bool; [easy |]. intros [H S]. split; [exact H |].
  generalize (sign_value x) (sign_value y). rewrite <- S. case Bsign; lra.
Qed.

Lemma sub_rounds x y : finite x -> finite y -> rounds (x - y) (x ⊖ y).
Proof.
  intros X Y. apply rounds_intro with (Bsign x).
  generalize (Bminus_correct 53 1024 _ _ mode_NE x y X Y). change (round _ _ _ _) with (fl (x - y)).
  case Rlt_bool; [easy |]. intros [H S]. split; [exact H |].
  generalize (sign_value x) (sign_value y). rewrite S. case Bsign; simpl; lra.
Qed.

Lemma mul_rounds x y : finite x -> finite y -> rounds (x * y) (x ⊗ y).
Proof.
  intros X Y. apply rounds_intro with (xorb (Bsign x) (Bsign y)).
  generalize (Bmult_correct 53 1024 _ _ mode_NE x y). change (round _ _ _ _) with (fl (x * y)).
  rewrite X, Y. case Rlt_bool; [easy |]. intros H. split; [exact H |].
  generalize (sign_value x) (sign_value y). do 2 case Bsign; simpl; nra.
Qed.

Lemma div_rounds (x y : double) : finite x -> value y <> 0 -> rounds (x / y) (x ⊘ y).
Proof.
  intros X Y. apply rounds_intro with (xorb (Bsign x) (Bsign y)).
  generalize (Bdiv_correct 53 1024 _ _ mode_NE x y Y). change (round _ _ _ _) with (fl (x / y)).
  rewrite X. case Rlt_bool; [easy |]. intros H. split; [exact H |].
  generalize (sign_value x) (sign_value y) (Rinv_lt_0_compat y) (Rinv_0_lt_compat y). unfold Rdiv.
  do 2 case Bsign; simpl; intros ? ? N P; (specialize (N ltac:(lra)) || specialize (P ltac:(lra))); nra.
Qed.

(* A finite result has finite operands: an overflow or a NaN is never forgotten. *)
Lemma add_finite x y : finite (x ⊕ y) -> finite x /\ finite y /\ value (x ⊕ y) = fl (x + y).
Proof.
  intros H. assert (finite x /\ finite y) as [X Y] by (destruct x as [| [] | |], y as [| [] | |]; easy).
  auto using rounds_value, add_rounds.
Qed.

Lemma mul_finite x y : finite (x ⊗ y) -> finite x /\ finite y /\ value (x ⊗ y) = fl (x * y).
Proof.
  intros H. assert (finite x /\ finite y) as [X Y] by (destruct x, y; easy).
  auto using rounds_value, mul_rounds.
Qed.

Lemma abs_finite x : finite (abs x) <-> finite x.
Proof. now destruct x. Qed.

Lemma abs_value x : value (abs x) = Rabs x.
Proof. apply B2R_Babs. Qed.

Lemma dyadic_exact m e : (Z.abs m < 2 ^ 53)%Z -> (-1074 <= e <= 0)%Z ->
  finite (dyadic m e) /\ value (dyadic m e) = IZR m * bpow radix2 e.
Proof.
  intros M E. generalize (binary_normalize_correct 53 1024 _ _ mode_NE m e false). cbv zeta.
  rewrite round_generic; [| auto with typeclass_instances | now apply dyadic_representable].
  rewrite Rlt_bool_true; [easy |]. apply F2R_lt_bpow. simpl Fnum. simpl Fexp.
  eapply Z.lt_le_trans; [exact M |]. apply (Zpower_le radix2). lia.
Qed.

Lemma dyadic_value m e : (Z.abs m < 2 ^ 53)%Z -> (-1074 <= e <= 0)%Z -> value (dyadic m e) = IZR m * bpow radix2 e.
Proof. apply dyadic_exact. Qed.

Lemma add_error x y : finite (x ⊕ y) -> Rabs ((x ⊕ y) - (x + y)) <= ε * Rabs (x ⊕ y) + η.
Proof. intros H. destruct (add_finite x y H) as (_ & _ & ->). apply fl_error. Qed.

Lemma mul_error x y : finite (x ⊗ y) -> Rabs ((x ⊗ y) - x * y) <= ε * Rabs (x ⊗ y) + η.
Proof. intros H. destruct (mul_finite x y H) as (_ & _ & ->). apply fl_error. Qed.

Lemma add_error_exact x y : finite (x ⊕ y) -> Rabs ((x ⊕ y) - (x + y)) <= ε * Rabs (x + y) + η.
Proof. intros H. destruct (add_finite x y H) as (_ & _ & ->). apply fl_error. Qed.

Lemma mul_error_exact x y : finite (x ⊗ y) -> Rabs ((x ⊗ y) - x * y) <= ε * Rabs (x * y) + η.
Proof. intros H. destruct (mul_finite x y H) as (_ & _ & ->). apply fl_error. Qed.

(* Proves `finite x` from a hypothesis that some expression in x is finite. *)
Ltac operand :=
  solve [ repeat first
    [ assumption
    | match goal with
      | H : finite (_ ⊕ _) |- _ => apply add_finite in H; destruct H as (? & ? & _)
      | H : finite (_ ⊗ _) |- _ => apply mul_finite in H; destruct H as (? & ? & _)
      | H : finite (abs _) |- _ => apply -> abs_finite in H
      end ] ].
