(* Lemma 1: outward rounding of one operation, overflow included. *)
Require Export Meaning.

Lemma step_reaches_ulp x : finite x ->
  let step := abs x ⊗ dyadic 1 (-52) ⊕ dyadic 1 (-1074) in finite step /\ ulp radix2 exponent x <= step.
Proof.
  intros X. pose proof η_positive as P. pose proof (Rabs_pos x).
  destruct (dyadic_exact 1 (-52)) as [F1 V1]; [easy.. |].
  destruct (dyadic_exact 1 (-1074)) as [F2 V2]; [easy.. |].
  replace (1 * bpow radix2 (-52)) with (2 * ε) in V1 by (simpl; lra). rewrite Rmult_1_l in V2. fold η in V2.
  pose proof (mul_rounds _ _ (proj2 (abs_finite x) X) F1) as M. rewrite abs_value, V1 in M.
  assert (Big : Rabs x < bpow radix2 1024) by apply abs_B2R_lt_emax.
  assert (Tiny : η <= bpow radix2 1022) by now apply bpow_le.
  assert (E2 : bpow radix2 1024 = 4 * bpow radix2 1022) by apply (bpow_plus radix2 2 1022).
  assert (E1 : bpow radix2 1023 = 2 * bpow radix2 1022) by apply (bpow_plus radix2 1 1022).
  assert (FM : finite (abs x ⊗ dyadic 1 (-52))) by (apply (rounds_finite _ _ M), Rabs_le; lra).
  pose proof (add_rounds _ _ FM F2) as A. rewrite (rounds_value _ _ M FM), V2 in A.
  assert (0 <= fl (Rabs x * (2 * ε))) by (apply fl_nonnegative; lra).
  assert (fl (Rabs x * (2 * ε)) <= bpow radix2 1022) by (apply fl_at_most; [now apply generic_format_bpow | lra]).
  intros step. assert (FA : finite step) by (apply (rounds_finite _ _ A), Rabs_le; lra).
  split; [exact FA |]. unfold step. rewrite (rounds_value _ _ A FA).
  assert (U : representable (ulp radix2 exponent x)) by (apply generic_format_ulp; auto with typeclass_instances).
  apply (fl_at_least _ _ U). destruct (ulp_at_most x) as [L | L]; [apply (fl_at_least _ _ U) in L |]; lra.
Qed.

Lemma down_finite z x : finite x -> value x = fl z -> at_most (x ⊖ (abs x ⊗ dyadic 1 (-52) ⊕ dyadic 1 (-1074))) z.
Proof.
  intros X V. destruct (step_reaches_ulp x X) as [F U]. set (step := _ ⊕ _) in *.
  pose proof (sub_rounds _ _ X F) as S.
  assert (B : fl (x - step) <= pred radix2 exponent x).
  { apply fl_at_most; [apply generic_format_pred, value_representable; auto with typeclass_instances |].
    pose proof (succ_le_plus_ulp radix2 exponent (- x)) as H. rewrite ulp_opp in H. unfold pred. lra. }
  assert (pred radix2 exponent x <= z) by (rewrite V; apply pred_round_le_id; auto with typeclass_instances).
  pose proof (pred_le_id radix2 exponent x).
  assert (Rabs x < bpow radix2 1024) by apply abs_B2R_lt_emax.
  destruct (x ⊖ step) as [| [] | |]; unfold rounds in S; [right | now left | exfalso; linear | easy | right];
    (split; [easy | lra]).
Qed.

Lemma down_below z x : rounds z x -> at_most (down x) z.
Proof.
  destruct x as [| [] | |]; intros H; [now apply down_finite | left | right | easy | now apply down_finite].
  - apply B2SF_inj. now vm_compute.
  - split; [easy |]. apply Rnot_lt_le. intros L.
    apply Rlt_le, (fl_at_most _ _ (value_representable _)) in L.
    assert (Rabs (down (B754_infinity false)) < bpow radix2 1024) by apply abs_B2R_lt_emax.
    unfold rounds in H. linear.
Qed.

Lemma neg_value x : value (neg x) = - x.
Proof. apply B2R_Bopp. Qed.

Lemma neg_rounds z x : rounds z x -> rounds (- z) (neg x).
Proof.
  pose proof (neg_value x) as V. assert (fl (- z) = - fl z) by apply round_NE_opp.
  destruct x as [| [] | |]; unfold rounds, neg, Bopp, negb in *; lra.
Qed.

Lemma up_above z x : rounds z x -> at_least (up x) z.
Proof.
  intros N%neg_rounds.
  unfold up. destruct (down_below _ _ N) as [-> | [F L]]; [now left | right].
  rewrite neg_value. split; [now destruct (down (neg x)) | lra].
Qed.

Theorem outward z x : rounds z x -> between (down x, up x) z.
Proof. split; [now apply down_below | now apply up_above]. Qed.

Theorem outward_operations x y : finite x -> finite y ->
  between (down (x ⊕ y), up (x ⊕ y)) (x + y) /\
  between (down (x ⊖ y), up (x ⊖ y)) (x - y) /\
  between (down (x ⊗ y), up (x ⊗ y)) (x * y) /\
  (value y <> 0 -> between (down (x ⊘ y), up (x ⊘ y)) (x / y)).
Proof. auto 10 using outward, add_rounds, sub_rounds, mul_rounds, div_rounds. Qed.

Lemma outward_between l h lo hi z : rounds l lo -> rounds h hi -> l <= z <= h -> between (down lo, up hi) z.
Proof.
  intros L H Z. split.
  - destruct (down_below _ _ L) as [| []]; [now left | right; split; [easy | lra]].
  - destruct (up_above _ _ H) as [| []]; [now left | right; split; [easy | lra]].
Qed.

Lemma outward_reach (m below above : double) z : finite m -> finite below -> finite above ->
  m - below <= z <= m + above -> between (down (m ⊖ below), up (m ⊕ above)) z.
Proof. intros M B A. apply outward_between; auto using add_rounds, sub_rounds. Qed.

Theorem ends_enclose m r x : finite m -> finite r -> holds (m, r) x -> between (ends (m, r)) x.
Proof. intros M F H. specialize (H M F). apply outward_reach; trivial. linear. Qed.

Lemma max_rounds z z' x x' : rounds z x -> rounds z' x' -> rounds (Rmax z z') (max x x').
Proof.
  assert (Rabs x < bpow radix2 1024) by apply abs_B2R_lt_emax.
  assert (Rabs x' < bpow radix2 1024) by apply abs_B2R_lt_emax.
  assert (M : fl (Rmax z z') = fl z' /\ fl z <= fl z' \/ fl (Rmax z z') = fl z /\ fl z' <= fl z).
  { unfold Rmax. case Rle_dec; [left | right]; (split; [easy |]); apply round_le; auto with typeclass_instances; lra. }
  assert (C : finite x -> finite x' -> if Bltb x x' then x < x' else x' <= x).
  { intros X X'. rewrite Bltb_correct by easy. now case Rlt_bool_spec. }
  unfold max. destruct x as [| [] | | []], x' as [| [] | | []]; try easy;
    try (specialize (C eq_refl eq_refl); destruct (Bltb _ _)); clear - H H0 M C;
    try (change (Bltb _ _) with true || change (Bltb _ _) with false); unfold rounds; intros; linear.
Qed.

Theorem to_ball_holds (lo hi : double) x : finite lo -> finite hi -> lo <= x <= hi -> holds (to_ball lo hi) x.
Proof.
  intros L H X. unfold to_ball. set (m := _ ⊕ _). intros M F.
  destruct (up_above _ _ (max_rounds _ _ _ _ (sub_rounds _ _ H M) (sub_rounds _ _ M L))) as [E | [_ B]].
  - now rewrite E in F.
  - pose proof (Rmax_l (hi - m) (m - lo)). pose proof (Rmax_r (hi - m) (m - lo)). apply Rabs_le. lra.
Qed.

Lemma min_rounds z z' x x' : rounds z x -> rounds z' x' -> rounds (Rmin z z') (min x x').
Proof.
  intros. replace (Rmin z z') with (- Rmax (- z) (- z')) by now rewrite Ropp_Rmax, !Ropp_involutive.
  apply neg_rounds, max_rounds; now apply neg_rounds.
Qed.

Lemma corners a b c d x y : a <= x <= b -> c <= y <= d ->
  Rmin (Rmin (a * c) (a * d)) (Rmin (b * c) (b * d)) <= x * y <= Rmax (Rmax (a * c) (a * d)) (Rmax (b * c) (b * d)).
Proof.
  intros X Y.
  assert (Side : forall e, Rmin (e * c) (e * d) <= e * y <= Rmax (e * c) (e * d)).
  { intros e. unfold Rmin, Rmax. destruct Rle_dec, (Rle_dec 0 e); nra. }
  generalize (Side a) (Side b). generalize (Rmin (a * c) (a * d)) (Rmin (b * c) (b * d)).
  generalize (Rmax (a * c) (a * d)) (Rmax (b * c) (b * d)). intros.
  assert (a * y <= x * y <= b * y \/ b * y <= x * y <= a * y) by (destruct (Rle_dec 0 y); [left | right]; nra).
  unfold Rmin, Rmax. do 2 destruct Rle_dec; lra.
Qed.

Theorem intervals_enclose (a b c d : double) x y : finite a -> finite b -> finite c -> finite d ->
  a <= x <= b -> c <= y <= d ->
  between (interval_add a b c d) (x + y) /\ between (interval_sub a b c d) (x - y) /\
  between (interval_mul a b c d) (x * y) /\ (0 < a \/ b < 0 -> between (interval_reciprocal a b) (1 / x)).
Proof.
  intros A B C D X Y. split; [| split; [| split]].
  - eapply outward_between; [now apply add_rounds.. | lra].
  - eapply outward_between; [now apply sub_rounds.. | lra].
  - eapply outward_between; [| | exact (corners _ _ _ _ _ _ X Y)]; auto using min_rounds, max_rounds, mul_rounds.
  - intros S. destruct (dyadic_exact 1 0) as [F V]; [easy.. |]. simpl bpow in V.
    eapply outward_between; [apply div_rounds; [exact F | lra].. |]. rewrite V. unfold Rdiv. rewrite !Rmult_1_l.
    destruct S; [split; apply Rinv_le_contravar; lra |].
    split; apply Ropp_le_cancel; rewrite <- !Rinv_opp; apply Rinv_le_contravar; lra.
Qed.
