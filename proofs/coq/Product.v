(* Section 4: the product of two models. Each coefficient is a dot product. *)
Require Export Vectors.

(* x is a dot product of at most k terms, with exact value z, whose terms add up to at most s in absolute value. *)
Definition dot (k : R) (x : double) (z s : R) : Prop :=
  Rabs z <= s /\ (finite x -> Rabs (x - z) <= k * (3 * ε * s + 3 * η)).

Lemma dot_weaken k x z s : dot k x z s -> dot (k + 1) x z s.
Proof. intros [S H]. pose proof η_positive. split; [easy |]. intros F. specialize (H F). linear. Qed.

Theorem dot_step k x z s (a b : double) : 0 <= k <= 262144 ->
  dot k x z s -> dot (k + 1) (x ⊕ a ⊗ b) (z + a * b) (s + Rabs (a * b)).
Proof.
  intros K [S H]. pose proof η_positive. split; [linear |]. intros F. specialize (H ltac:(operand)).
  pose proof (add_error_exact _ _ F). pose proof (mul_error_exact a b ltac:(operand)).
  pose proof (Rabs_pos z). pose proof (Rabs_pos (a * b)).
  assert (k * s <= 262144 * s) by nra. assert (k * η <= 262144 * η) by nra. assert (0 <= k * Rabs (a * b)) by nra.
  assert (Rabs (x + a ⊗ b) <= s + k * (3 * ε * s + 3 * η) + (1 + ε) * Rabs (a * b) + η) by linear.
  linear.
Qed.

Section Product.
  Variables (c : constants) (t : table) (order : nat) (w : nat -> R) (f g : model).
  Let n := kept t 0.
  Let a := coefficient f.
  Let b := coefficient g.
  Let A m := sum m (fun i => a i * w i).
  Let B m := sum m (fun j => b j * w j).
  Hypotheses (C : adequate c) (N : few n) (W : in_cube w) (T : multiplies t order w).

  Lemma kept_at_most d : (kept t d <= n)%nat.
  Proof. induction d; [easy | pose proof (kept_falls _ _ _ T d); lia]. Qed.

  Lemma left_out i : nonzero f i = false -> finite (a i) /\ value (a i) = 0.
  Proof. unfold nonzero. fold a. now destruct (a i). Qed.

  Lemma terms_at_most m : (terms f m <= m)%nat.
  Proof. unfold terms. induction m; simpl; [| case nonzero]; lia. Qed.

  Lemma size_rises m : (m <= n)%nat -> size b m <= size b n.
  Proof. intros L. pose proof (size_bounds b w _ _ W L). linear. Qed.

  Lemma row_dots i k out z s count : (i < n)%nat -> (count <= kept t (degree t i))%nat -> 0 <= k <= 262144 ->
    (forall l, dot k (out l) (z l) (s l)) ->
    exists z' s', (forall l, dot (k + 1) (row t f g i count out l) (z' l) (s' l)) /\
      (forall l, (forall j, (j < count)%nat -> target t i j <> l) -> dot k (row t f g i count out l) (z' l) (s' l)) /\
      sum n (fun l => z' l * w l) = sum n (fun l => z l * w l) + a i * w i * B count /\
      sum n (fun l => s' l * 1) = sum n (fun l => s l * 1) + Rabs (a i) * size b count.
  Proof.
    intros I L K D. unfold B, size. induction count as [| j IH].
    - exists z, s. simpl. split; [| split]; auto using dot_weaken. lra.
    - destruct IH as (z' & s' & All & Fresh & Z & S'); [lia |].
      destruct (target_product _ _ _ T i j I L) as [In Times]. set (l := target t i j) in *.
      exists (store z' l (z' l + a i * b j)), (store s' l (s' l + Rabs (a i * b j))).
      change (row t f g i (S j) out) with (store (row t f g i j out) l (row t f g i j out l ⊕ a i ⊗ b j)).
      split; [| split].
      + intros l'. unfold store. case Nat.eqb; [| easy].
        apply dot_step, Fresh; [easy |]. intros. apply (target_distinct _ _ _ T); [easy | lia].
      + intros l' H. unfold store. case Nat.eqb_spec; [intros E; now destruct (H j (le_n _)) | auto].
      + rewrite (sum_store n z'), (sum_store n s' _ _ (fun _ => 1)), Z, S', Times, Rabs_mult by easy. simpl. split; ring.
  Qed.

  Lemma rows_dots m : (m <= n)%nat -> exists z s,
    (forall l, dot (INR (terms f m)) (rows t f g m l) (z l) (s l)) /\
    sum n (fun l => z l * w l) = sum m (fun i => a i * w i * B (kept t (degree t i))) /\
    sum n (fun l => s l * 1) <= size a m * size b n.
  Proof.
    induction m as [| i IH]; intros L.
    - exists (fun _ => 0), (fun _ => 0). rewrite !(sum_zero n) by (intros; ring).
      unfold dot, size. simpl. change (value zero) with 0. rewrite Rminus_0_r, Rabs_R0. repeat split; lra.
    - destruct IH as (z & s & D & Z & S'); [lia |].
      change (terms f (S i)) with (if nonzero f i then S (terms f i) else terms f i).
      change (rows t f g (S i)) with (if nonzero f i then row t f g i (kept t (degree t i)) (rows t f g i) else rows t f g i).
      change (size a (S i)) with (size a i + Rabs (a i)). simpl sum. destruct (nonzero f i) eqn: E.
      + destruct (row_dots i (INR (terms f i)) (rows t f g i) z s _ L (le_n _)) as (z' & s' & D' & _ & Z' & S''); [| easy |].
        { split; [apply pos_INR |]. eapply Rle_trans; [apply le_INR | exact N]. pose proof (terms_at_most i). lia. }
        exists z', s'. rewrite S_INR. split; [easy |]. split; [lra |].
        pose proof (Rmult_le_compat_l _ _ _ (Rabs_pos (a i)) (size_rises _ (kept_at_most (degree t i)))). lra.
      + exists z, s. rewrite (proj2 (left_out i E)), Rabs_R0. split; [easy | lra].
  Qed.

  Lemma rows_error : (forall l, (l < n)%nat -> finite (rows t f g n l)) ->
    Rabs (sum n (fun l => rows t f g n l * w l) - sum n (fun i => a i * w i * B (kept t (degree t i))))
    <= 4 * ε * INR (terms f n) * (size a n * size b n) + 2 ^ 40 * η.
  Proof.
    intros F. destruct (rows_dots n (le_n _)) as (z & s & D & <- & S). set (k := INR (terms f n)) in *.
    eapply Rle_trans; [apply (sum_close n _ _ (fun l => 3 * ε * k * (s l * 1) + 3 * k * η) w W) |].
    - intros l L. pose proof (proj2 (D l) (F l L)). lra.
    - rewrite sum_affine. unfold few in N. pose proof η_positive.
      assert (0 <= k <= INR n) by (split; [apply pos_INR | apply le_INR, terms_at_most]).
      apply (Rmult_le_compat_l k) in S; [| easy].
      assert (0 <= k * (size a n * size b n)) by (repeat apply Rmult_le_pos; try apply size_nonnegative; easy).
      assert (INR n * k * η <= 2 ^ 36 * η) by (apply Rmult_le_compat_r; nra). lra.
  Qed.

  Lemma truncation_error m :
    Rabs (A m * B n - sum m (fun i => a i * w i * B (kept t (degree t i))))
    <= sum m (fun i => Rabs (a i) * (size b n - size b (kept t (degree t i)))).
  Proof.
    unfold A. induction m as [| i IH]; simpl; [linear |].
    pose proof (times_at_most _ _ _ _ (times_at_most _ _ _ _ (Rle_refl (Rabs (a i))) (W i))
      (size_bounds b w _ _ W (kept_at_most (degree t i)))). unfold B in *. linear.
  Qed.

  Lemma excess_covers d : covers (INR n) 0 (excess t g d) (size b n - size b (kept t d)).
  Proof.
    unfold few in N. pose proof (pos_INR n). pose proof (pos_INR (kept t d)).
    apply (covers_weaken (INR n - INR (kept t d)) 0); [| lra..]. clear - T N. induction d.
    - fold n. rewrite !Rminus_diag_eq by easy. apply covers_zero; lra.
    - pose proof (pos_INR (kept t (S d))).
      pose proof (covers_norm _ _ _ b _ _ IHd (kept_falls _ _ _ T d) ltac:(lra)) as H'.
      unfold Rminus in *. now rewrite !(Rplus_assoc _ (- _)), !Rplus_opp_l, !Rplus_0_r in H'.
  Qed.

  Lemma excess_finite d : finite (excess t g d) -> forall j, (kept t d <= j < n)%nat -> finite (b j).
  Proof.
    induction d; intros F j J; [unfold n in J; lia |]. destruct (norm_finite _ _ _ _ F) as [E H].
    destruct (le_lt_dec (kept t d) j); [apply IHd | apply H]; trivial; lia.
  Qed.

  Lemma factor_covers k : few k -> let x := ROUNDING c ⊗ dyadic (Z.of_nat k) 0 in
    covers 0 0 x (4 * ε * INR k) /\ (finite x -> x <= 1).
  Proof.
    unfold few. intros K. pose proof (pos_INR k). destruct C as [R _ _ _]. rewrite INR_IZR_INZ in *.
    assert (Small : (Z.abs (Z.of_nat k) < 2 ^ 53)%Z) by (apply le_IZR in K; lia).
    cbv zeta. set (x := _ ⊗ _).
    enough (finite x -> 4 * ε * IZR (Z.of_nat k) <= x <= 1) by (unfold covers; intuition lra).
    intros F. unfold x. destruct (mul_finite _ _ F) as (_ & _ & ->). rewrite dyadic_value by easy. simpl bpow. split.
    - apply fl_at_least; [| nra].
      replace (4 * ε * _) with (IZR (Z.of_nat k) * bpow radix2 (-51)) by (simpl; lra). now apply dyadic_representable.
    - apply fl_at_most; [now apply (generic_format_bpow radix2 exponent 0) | nra].
  Qed.

  Theorem product_encloses x y : encloses n w f x -> encloses n w g y -> encloses n w (product c t order f g) (x * y).
  Proof.
    intros X Y [F Out]. cbn [product error coefficient] in *. fold n in F, Out |- *.
    pose proof (inflate_finite _ _ F) as F'. pose proof (pos_INR n). pose proof (N : INR n <= 262144).
    assert (Ff : all_finite n f).
    { split; [operand |]. intros i I. destruct (nonzero f i) eqn: E; [| now apply left_out].
      apply abs_finite. now apply (total_finite _ _ _ _ (ltac:(operand) : finite (norm f n))). }
    assert (Fg : all_finite n g).
    { split; [operand |]. intros j J. apply (excess_finite (S order)); [operand | rewrite (kept_ends _ _ _ T); lia]. }
    specialize (X Ff). specialize (Y Fg). pose proof (covers_radius _ _ X). pose proof (covers_radius _ _ Y).
    pose proof (excess_covers (S order)) as All. rewrite (kept_ends _ _ _ T), Rminus_0_r in All.
    assert (covers (INR n) 0 (norm f n) (size a n)).
    { rewrite <- (Rplus_0_l (size a n)). eapply covers_weaken; [apply (covers_total _ 0 0 0); [apply covers_zero | ..] | ..]; try lra.
      intros i I. destruct (nonzero f i) eqn: E; [apply covers_abs | rewrite (proj2 (left_out i E)); apply Rabs_R0]. }
    pose proof (truncation_error n) as Cut. set (lost := sum n (fun i => Rabs _ * _)) in Cut.
    assert (covers (2 * INR n + 1) (INR n) (dropped t f g n) lost).
    { rewrite <- (Rplus_0_l lost). eapply covers_weaken; [apply (covers_total _ (INR n + 1) 0 1); [apply covers_zero | ..] | ..]; try lra.
      intros i I. destruct (nonzero f i) eqn: E; [| rewrite (proj2 (left_out i E)), Rabs_R0; ring].
      pose proof (excess_covers (degree t i)) as Ex. clear All. eapply covers_weaken; [fold a; cover | lra..]. }
    destruct (factor_covers (terms f n)) as [Factor Small]; [eapply Rle_trans; [apply le_INR, terms_at_most | exact N] |].
    eassert (Both : covers _ _ (norm f n ⊗ excess t g (S order)) _) by cover.
    pose proof (covers_mul _ _ _ _ _ _ _ Factor Both (or_intror Small) ltac:(lra)).
    eapply Rle_trans; [| eapply inflate_covers; [exact C | cover | lra | exact F]].
    pose proof (rows_error Out).
    pose proof (size_bounds a w 0 n W ltac:(lia)) as SA. pose proof (size_bounds b w 0 n W ltac:(lia)) as SB.
    change (size a 0) with 0 in SA. change (size b 0) with 0 in SB. simpl sum in SA, SB. rewrite !Rminus_0_r in SA, SB.
    fold a in X. fold b in Y. assert (SY : Rabs y <= size b n + error g) by linear.
    pose proof (times_at_most _ _ _ _ SA Y). pose proof (times_at_most _ _ _ _ X SY). unfold A, B in *. linear.
  Qed.
End Product.

(* The hypotheses on the table can be met: here for the powers of one variable. *)
Example powers_multiply order u :
  multiplies {| degree i := i; kept d := (S order - d)%nat; target := Nat.add |} order (pow u).
Proof. split; cbn [degree kept target]; intros; try lia. split; [lia | apply pow_add]. Qed.
