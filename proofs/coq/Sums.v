(* Lemma 2: sums and products of nonnegative doubles, and `inflate`. *)
Require Export Meaning.
From Flocq Require Relative Plus_error.

Lemma sum_le n f g : (forall i, (i < n)%nat -> f i <= g i) -> sum n f <= sum n g.
Proof. induction n; simpl; intros H; [lra | apply Rplus_le_compat; auto]. Qed.

Lemma sum_eq n f g : (forall i, (i < n)%nat -> f i = g i) -> sum n f = sum n g.
Proof. induction n; simpl; intros H; [lra | f_equal; auto]. Qed.

Lemma sum_affine n a b f : sum n (fun i => a * f i + b) = a * sum n f + INR n * b.
Proof. induction n; [simpl | rewrite S_INR; simpl sum]; lra. Qed.

Lemma sum_linear n a f b g : sum n (fun i => a * f i + b * g i) = a * sum n f + b * sum n g.
Proof. induction n; simpl; lra. Qed.

Lemma sum_zero n f : (forall i, (i < n)%nat -> f i = 0) -> sum n f = 0.
Proof. induction n; simpl; intros H; [lra | rewrite IHn, H by auto; lra]. Qed.

Lemma sum_nonnegative n f : (forall i, 0 <= f i) -> 0 <= sum n f.
Proof. intros H. induction n; simpl; [| specialize (H n)]; lra. Qed.

Lemma sum_split m n f : (m <= n)%nat -> sum n f = sum m f + sum (n - m) (fun i => f (m + i)%nat).
Proof.
  intros H. replace n with ((n - m) + m)%nat at 1 by lia.
  induction (n - m)%nat as [| k IH]; simpl; [| rewrite IH, (Nat.add_comm k)]; lra.
Qed.

Lemma sum_store n (a : nat -> R) k x w : (k < n)%nat ->
  sum n (fun i => store a k x i * w i) = sum n (fun i => a i * w i) + (x - a k) * w k.
Proof.
  induction n; intros H; [lia |]. simpl. unfold store at 2. case Nat.eqb_spec; intros E.
  - subst. rewrite (sum_eq _ _ (fun i => a i * w i)); [lra |].
    intros i I. unfold store. case Nat.eqb_spec; [lia | easy].
  - rewrite IHn by lia. lra.
Qed.

Lemma times_at_most x y a b : Rabs x <= a -> Rabs y <= b -> Rabs (x * y) <= a * b.
Proof. intros. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. Qed.

Lemma sum_close n a b d w : in_cube w -> (forall i, (i < n)%nat -> Rabs (a i - b i) <= d i) ->
  Rabs (sum n (fun i => a i * w i) - sum n (fun i => b i * w i)) <= sum n d.
Proof.
  intros W. induction n; simpl; intros H; [linear |].
  pose proof (times_at_most _ _ _ _ (H n (le_n _)) (W n)). assert (I := IHn ltac:(auto)). linear.
Qed.

Definition size (a : nat -> double) (n : nat) : R := sum n (fun i => Rabs (a i)).

Lemma size_nonnegative a n : 0 <= size a n.
Proof. apply sum_nonnegative. intros. apply Rabs_pos. Qed.

Lemma size_bounds (a : nat -> double) w m n : in_cube w -> (m <= n)%nat ->
  Rabs (sum n (fun i => a i * w i) - sum m (fun i => a i * w i)) <= size a n - size a m.
Proof.
  intros W. unfold size. induction 1 as [| n _ IH]; simpl; [linear |].
  pose proof (times_at_most _ _ _ _ (Rle_refl (Rabs (a n))) (W n)). linear.
Qed.

(* x was computed for a number E, and falls short of it by at most k roundings and p underflows. *)
Definition covers (k p : R) (x : double) (E : R) : Prop :=
  0 <= k <= 16777216 /\ 0 <= p /\ (finite x -> 0 <= x /\ 0 <= E /\ (1 - k * ε) * E <= x + p * η).

Lemma covers_weaken k p k' p' x E : covers k p x E -> k <= k' <= 16777216 -> p <= p' -> covers k' p' x E.
Proof.
  intros (K & P & H) K' P'. pose proof η_positive. do 2 (split; [lra |]).
  intros F. destruct (H F) as (? & ? & ?). nra.
Qed.

Lemma covers_exact (x : double) : 0 <= x -> covers 0 0 x x.
Proof. unfold covers. lra. Qed.

Lemma covers_zero k p : 0 <= k <= 16777216 -> 0 <= p -> covers k p zero 0.
Proof. intros. apply (covers_weaken 0 0); [apply (covers_exact zero), Rle_refl | lra..]. Qed.

Lemma covers_abs x : covers 0 0 (abs x) (Rabs x).
Proof. rewrite <- abs_value. apply covers_exact. rewrite abs_value. apply Rabs_pos. Qed.

Lemma fl_sum_above (x y : double) : 0 <= x -> 0 <= y -> (1 - ε) * (x + y) <= fl (x + y).
Proof.
  intros X Y.
  destruct (Plus_error.FLT_plus_error_N_ex radix2 (-1074) 53 (fun n => negb (Z.even n)) x y) as (d & D & E);
    try apply value_representable.
  unfold fl. rewrite E.
  assert (Rabs d <= ε).
  { eapply Rle_trans; [exact D |]. eapply Rle_trans; [apply Relative.u_rod1pu_ro_le_u_ro |].
    unfold Relative.u_ro. simpl. lra. }
  apply Rabs_le_inv in H. nra.
Qed.

Lemma covers_add_at k p q x y E G : covers k p x E -> covers k q y G -> k + 1 <= 16777216 ->
  covers (k + 1) (p + q) (x ⊕ y) (E + G).
Proof.
  intros (K & P & X) (_ & Q & Y) K'. pose proof η_positive. do 2 (split; [lra |]).
  intros F. destruct (add_finite _ _ F) as (FX & FY & ->).
  destruct (X FX) as (X0 & E0 & XE), (Y FY) as (Y0 & G0 & YG). pose proof (fl_sum_above x y X0 Y0).
  assert (0 <= k * (E + G)) by nra. assert (0 <= (p + q) * η) by nra. lra.
Qed.

Lemma covers_add k p l q x y E G : covers k p x E -> covers l q y G -> k + l + 1 <= 16777216 ->
  covers (k + l + 1) (p + q) (x ⊕ y) (E + G).
Proof.
  intros X Y K. pose proof (proj1 X). pose proof (proj1 Y).
  apply covers_add_at; [apply (covers_weaken k p) | apply (covers_weaken l q) |]; trivial; lra.
Qed.

(* An underflow in y must not be magnified by x. *)
Lemma covers_mul k l q x y E G : covers k 0 x E -> covers l q y G -> q = 0 \/ (finite x -> x <= 1) ->
  k + l + 1 <= 16777216 -> covers (k + l + 1) (q + 1) (x ⊗ y) (E * G).
Proof.
  intros (K & _ & X) (L & Q & Y) S K'. pose proof η_positive. do 2 (split; [lra |]).
  intros F. destruct (mul_finite _ _ F) as (FX & FY & ->).
  destruct (X FX) as (X0 & E0 & XE), (Y FY) as (Y0 & G0 & YG).
  destruct (fl_above (x * y)) as [? ?]; [nra |].
  assert (0 <= q * η) by nra. assert (EG : 0 <= E * G) by nra.
  assert (x * (q * η) <= q * η) by (destruct S as [-> | S]; [lra | specialize (S FX); nra]).
  assert (((1 - k * ε) * E) * ((1 - l * ε) * G) <= x * (y + q * η))
    by (apply Rmult_le_compat; try apply Rmult_le_pos; lra).
  assert (0 <= k * (E * G)) by now apply Rmult_le_pos.
  assert (0 <= l * (E * G)) by now apply Rmult_le_pos.
  assert (0 <= k * (l * (E * G))) by now apply Rmult_le_pos.
  lra.
Qed.

Lemma covers_mul_plain k l q x y E G : covers k 0 x E -> covers l q y G -> q = 0 -> k + l + 1 <= 16777216 ->
  covers (k + l + 1) (q + 1) (x ⊗ y) (E * G).
Proof. auto using covers_mul. Qed.

Lemma covers_rounding c : adequate c -> covers 0 0 (ROUNDING c) (4 * ε).
Proof. intros []. unfold covers. lra. Qed.

Lemma covers_total used k p q x E n f G : covers k p x E -> 0 <= q -> k + INR n <= 16777216 ->
  (forall i, (i < n)%nat -> if used i : bool then covers k q (f i) (G i) else G i = 0) ->
  covers (k + INR n) (p + INR n * q) (total_if used x n f) (E + sum n G).
Proof.
  intros X Q. induction n; intros K H.
  - simpl. now rewrite Rmult_0_l, !Rplus_0_r.
  - rewrite S_INR in *. pose proof (pos_INR n). specialize (IHn ltac:(lra) ltac:(intros; apply H; lia)). specialize (H n (le_n _)).
    unfold total_if in *. simpl. destruct (used n).
    + rewrite <- !Rplus_assoc, Rmult_plus_distr_r, Rmult_1_l, <- Rplus_assoc.
      apply covers_add_at; [easy | apply (covers_weaken _ _ _ _ _ _ H) |]; lra.
    + rewrite H, Rplus_0_r. apply (covers_weaken _ _ _ _ _ _ IHn); lra.
Qed.

Lemma total_finite used x n f : finite (total_if used x n f) ->
  finite x /\ forall i, (i < n)%nat -> used i = true -> finite (f i).
Proof.
  unfold total_if. induction n; simpl; [easy |]. intros F.
  destruct IHn as [X H]; [destruct (used n); operand |]. split; [easy |].
  intros i I U. destruct (Nat.eq_dec i n) as [-> |]; [rewrite U in F; operand | apply H; [lia | easy]].
Qed.

Lemma covers_norm k x E a from to : covers k 0 x E -> (from <= to)%nat -> k + INR to - INR from <= 16777216 ->
  covers (k + INR to - INR from) 0 (plus_norm x a from to) (E + size a to - size a from).
Proof.
  intros X L K. pose proof (minus_INR _ _ L). pose proof (le_INR _ _ L). pose proof (proj1 X).
  unfold size. rewrite (sum_split from to) by easy.
  replace (E + _ - _) with (E + sum (to - from) (fun i => Rabs (a (from + i)%nat))) by ring.
  eapply covers_weaken; [apply (covers_total _ k 0 0); [exact X | lra.. |] | lra..].
  intros. apply (covers_weaken 0 0); [apply covers_abs | lra..].
Qed.

Lemma norm_finite x a from to : finite (plus_norm x a from to) ->
  finite x /\ forall i, (from <= i < to)%nat -> finite (a i).
Proof.
  unfold plus_norm, total. intros F. destruct (total_finite _ _ _ _ F) as [X H]. split; [easy |].
  intros i I. replace i with (from + (i - from))%nat by lia. apply abs_finite, H; [lia | easy].
Qed.

Lemma inflate_finite c x : finite (inflate c x) -> finite x.
Proof. unfold inflate. intros. operand. Qed.

(* The last two operations of each error term: x·factor + UNDERFLOW. *)
Lemma covers_enlarged c k p x E (factor : double) : adequate c -> covers k p x E ->
  1 + (2 * k + 4) * ε <= factor -> p <= 2 ^ 40 -> finite (x ⊗ factor ⊕ UNDERFLOW c) ->
  E + 2 ^ 40 * η <= x ⊗ factor ⊕ UNDERFLOW c.
Proof.
  intros [_ U _ _] (K & P & X) G P' F. pose proof η_positive.
  destruct (add_finite _ _ F) as (FM & _ & ->). destruct (mul_finite _ _ FM) as (FX & _ & ->).
  destruct (X FX) as (X0 & E0 & XE). destruct (fl_above (x * factor)) as [? ?]; [nra |].
  destruct (fl_above (fl (x * factor) + UNDERFLOW c)) as [_ ?]; [lra |].
  set (g := (1 - ε) * (1 - ε) * (1 + (2 * k + 4) * ε)).
  assert (0 <= g <= 2) by (unfold g; lra). assert (1 <= g * (1 - k * ε)) by (unfold g; nra).
  assert (0 <= p * η <= 2 ^ 40 * η) by nra.
  assert (E <= g * ((1 - k * ε) * E)) by (rewrite <- Rmult_assoc, <- (Rmult_1_l E) at 1; now apply Rmult_le_compat_r).
  assert (g * ((1 - k * ε) * E) <= g * (x + p * η)) by now apply Rmult_le_compat_l.
  assert (g * (p * η) <= 2 * (p * η)) by now apply Rmult_le_compat_r.
  assert (x * (1 + (2 * k + 4) * ε) <= x * factor) by now apply Rmult_le_compat_l.
  unfold g in *. lra.
Qed.

Theorem inflate_covers c k p x E : adequate c -> covers k p x E -> p <= 2 ^ 40 -> finite (inflate c x) ->
  E + 2 ^ 40 * η <= inflate c x.
Proof. intros C X. apply (covers_enlarged c k); trivial. destruct C, X. lra. Qed.

(* Follows the expression, and counts its roundings. *)
Ltac cover :=
  first [ eassumption
        | simple apply covers_abs
        | simple apply covers_rounding; assumption
        | simple eapply covers_add; [cover | cover | lra]
        | simple eapply covers_mul_plain; [cover | cover | lra | lra] ].
