(* Section 4, but for the product. *)
Require Export Outward Vectors.

Section Models.
  Variables (c : constants) (n : nat) (w : nat -> R).
  Hypotheses (C : adequate c) (N : few n) (W : in_cube w).

  Ltac start := unfold few in *; pose proof η_positive; pose proof (pos_INR n).
  Ltac inflated := eapply Rle_trans; [| eapply inflate_covers; [exact C | cover | lra | assumption]].

  (* The error of f is still a computed sum, which `inflate` has not yet made a bound. *)
  Definition nearly_encloses count f x := all_finite count f -> exists E,
    covers 262144 0 (error f) E /\ Rabs (x - sum count (fun i => coefficient f i * w i)) <= E.

  Lemma encloses_nearly count f x : encloses count w f x -> nearly_encloses count f x.
  Proof.
    intros X A. exists (error f). split; [| auto]. apply (covers_weaken 0 0); [exact (covers_radius _ _ (X A)) | lra..].
  Qed.

  Lemma middles_nearly count v x : few count -> (forall i, holds (v i) (x i)) ->
    nearly_encloses count (middles count v) (sum count (fun i => x i * w i)).
  Proof.
    intros K V [F A]. start. cbn [middles error coefficient] in *. unfold total in *. pose proof (pos_INR count).
    destruct (total_finite _ _ _ _ F) as [_ B].
    assert (D : forall i, (i < count)%nat -> Rabs (x i - fst (v i)) <= snd (v i)).
    { intros i I. generalize (V i) (A i I) (B i I eq_refl). destruct (v i). auto. }
    exists (0 + sum count (fun i => snd (v i))). split; [| pose proof (sum_close count _ _ _ w W D); lra].
    eapply covers_weaken; [apply (covers_total _ 0 0 0); [apply covers_zero | ..] | ..]; try lra.
    intros i I. exact (covers_radius _ _ (D i I)).
  Qed.

  Lemma truncate_nearly count f x : few count -> nearly_encloses count f x -> encloses n w (truncate c n count f) x.
  Proof.
    intros K Near [F A]. start. cbn [truncate error coefficient] in *.
    destruct (norm_finite _ _ _ _ (inflate_finite _ _ F)) as [E B].
    destruct Near as (e & R & X).
    { split; [easy |]. intros i I. destruct (le_lt_dec n i) as [| L]; [auto |].
      specialize (A i L). now rewrite (proj2 (Nat.ltb_lt _ _) I) in A. }
    assert (Same : forall m, (m <= count)%nat ->
      sum m (fun i => value (if i <? count then coefficient f i else zero) * w i) = sum m (fun i => coefficient f i * w i)).
    { intros. apply sum_eq. intros i I. case Nat.ltb_spec; [easy | lia]. }
    destruct (le_lt_dec n count) as [L | L].
    - pose proof (covers_norm _ _ _ (coefficient f) n count R L ltac:(lra)). inflated.
      rewrite Same by easy. pose proof (size_bounds (coefficient f) w _ _ W L). linear.
    - unfold plus_norm in *. replace (count - n)%nat with O in * by lia. inflated.
      rewrite (sum_split count n), Same by lia. rewrite (sum_zero (n - count)); [linear |].
      intros. case Nat.ltb_spec; [lia | intros; apply Rmult_0_l].
  Qed.

  Theorem truncate_encloses count f x : few count -> encloses count w f x -> encloses n w (truncate c n count f) x.
  Proof. auto using truncate_nearly, encloses_nearly. Qed.

  Theorem vector_model_encloses count v x : few count -> (forall i, holds (v i) (x i)) ->
    encloses n w (vector_model c n count v) (sum count (fun i => x i * w i)).
  Proof.
    intros K V. apply truncate_encloses; [easy |]. intros [F A]. cbn [error coefficient] in *. start.
    destruct (middles_nearly count v x K V (conj (inflate_finite _ _ F) A)) as (E & R & X). inflated. lra.
  Qed.

  (* The first of its two inflations is spare. *)
  Theorem one_inflation_suffices count v x : few count -> (forall i, holds (v i) (x i)) ->
    encloses n w (truncate c n count (middles count v)) (sum count (fun i => x i * w i)).
  Proof. auto using truncate_nearly, middles_nearly. Qed.

  Theorem combine_encloses (a b : double) f g x y :
    encloses n w f x -> encloses n w g y -> encloses n w (combine c n a f b g) (a * x + b * y).
  Proof.
    intros X Y [F A]. start. cbn [combine error coefficient] in *. pose proof (inflate_finite _ _ F) as F'.
    specialize (X ltac:(split; [| intros i I; specialize (A i I)]; operand)).
    specialize (Y ltac:(split; [| intros i I; specialize (A i I)]; operand)).
    pose proof (covers_radius _ _ X). pose proof (covers_radius _ _ Y).
    set (s := fun i => Rabs (a ⊗ coefficient f i) + Rabs (b ⊗ coefficient g i)).
    assert (covers (1 + INR n) 0 (total zero n (fun i => abs (a ⊗ coefficient f i) ⊕ abs (b ⊗ coefficient g i))) (0 + sum n s)).
    { eapply covers_weaken; [apply (covers_total _ 1 0 0); [apply covers_zero | ..] | ..]; try lra.
      intros. eapply covers_weaken; [unfold s; cover | lra..]. }
    inflated.
    assert (D : forall i, (i < n)%nat ->
      Rabs ((a ⊗ coefficient f i ⊕ b ⊗ coefficient g i) - (a * coefficient f i + b * coefficient g i)) <= 4 * ε * s i + 3 * η).
    { intros i I. specialize (A i I). pose proof (add_error_exact _ _ A).
      pose proof (mul_error a (coefficient f i) ltac:(operand)). pose proof (mul_error b (coefficient g i) ltac:(operand)).
      pose proof (Rabs_triang (a ⊗ coefficient f i) (b ⊗ coefficient g i)). unfold s. linear. }
    apply (sum_close n _ _ _ w W) in D. rewrite sum_affine in D.
    rewrite (sum_eq n (fun i => (a * _ + _) * _) (fun i => a * (coefficient f i * w i) + b * (coefficient g i * w i))),
      sum_linear in D by (intros; ring).
    pose proof (times_at_most _ _ _ _ (Rle_refl (Rabs a)) X). pose proof (times_at_most _ _ _ _ (Rle_refl (Rabs b)) Y).
    assert (INR n * η <= 262144 * η) by (apply Rmult_le_compat_r; lra). linear.
  Qed.

  Lemma add_ball_encloses f b x y : (0 < n)%nat -> w O = 1 ->
    encloses n w f x -> holds b y -> encloses n w (add_ball c f b) (x + y).
  Proof.
    destruct b as [m r]. intros P One X Y [F A]. start. cbn [add_ball error coefficient] in *.
    pose proof (inflate_finite _ _ F) as F'.
    specialize (X ltac:(split; [| intros [| i] I; [| exact (A _ I)]]; operand)).
    specialize (Y ltac:(operand) ltac:(operand)).
    pose proof (covers_radius _ _ X). pose proof (covers_radius _ _ Y). inflated.
    rewrite (sum_eq n _ (fun i => store (fun i => value (coefficient f i)) 0 (coefficient f 0 ⊕ m) i * w i))
      by (intros [] _; reflexivity).
    rewrite sum_store, One by easy. pose proof (add_error _ _ (A O P)). linear.
  Qed.

  Theorem plus_encloses f (lo hi : double) x y : (0 < n)%nat -> w O = 1 -> finite lo -> finite hi ->
    encloses n w f x -> lo <= y <= hi -> encloses n w (plus c n f lo hi) (x + y).
  Proof.
    intros. apply add_ball_encloses; auto using to_ball_holds.
    replace x with (dyadic 1 0 * x + zero * x); [now apply combine_encloses |].
    rewrite dyadic_value by easy. change (value zero) with 0. simpl. ring.
  Qed.

  Theorem tail_bounds from f x : (from <= n)%nat -> all_finite n f -> encloses n w f x -> finite (tail c n from f) ->
    Rabs (x - sum from (fun i => coefficient f i * w i)) <= tail c n from f.
  Proof.
    unfold tail. intros L A X F. start. specialize (X A). pose proof (covers_radius _ _ X). pose proof (pos_INR from).
    pose proof (covers_norm 0 zero 0 (coefficient f) from n ltac:(apply covers_zero; lra) L ltac:(lra)).
    inflated. pose proof (size_bounds (coefficient f) w _ _ W L). linear.
  Qed.

  Lemma reach_bounds sign left_out f x : sign = 1 \/ sign = -1 -> (0 < n)%nat -> w O = 1 ->
    (forall i, (i < n)%nat -> left_out i = true -> sign * (coefficient f i * w i) <= 0) ->
    all_finite n f -> encloses n w f x -> finite (reach c n left_out f) ->
    sign * (x - coefficient f 0) <= reach c n left_out f.
  Proof.
    unfold reach. intros Sign P One L A X F. start. specialize (X A). pose proof (le_INR (n - 1) n ltac:(lia)).
    set (G := fun i => if left_out (S i) then 0 else Rabs (coefficient f (S i))).
    pose proof (covers_total (fun i => negb (left_out (S i))) 0 0 0 _ _ (n - 1) (fun i => abs (coefficient f (S i))) G
      (covers_radius _ _ X) ltac:(lra) ltac:(lra)
      ltac:(intros; unfold G; cbv beta; case left_out; [easy | apply covers_abs])).
    inflated. rewrite (sum_split 1 n) in X by easy. simpl in X. rewrite One in X.
    assert (B : sum (n - 1) (fun i => sign * (coefficient f (S i) * w (S i)) + 0) <= sum (n - 1) G).
    { apply sum_le. intros i I. unfold G. specialize (L (S i) ltac:(lia)). destruct left_out; [specialize (L eq_refl); lra |].
      pose proof (times_at_most _ _ _ _ (Rle_refl (Rabs (coefficient f (S i)))) (W (S i))). destruct Sign; subst; linear. }
    rewrite sum_affine in B. destruct Sign; subst; linear.
  Qed.

  Theorem range_encloses square f x : (0 < n)%nat -> w O = 1 -> (forall i, square i = true -> 0 <= w i) ->
    all_finite n f -> encloses n w f x -> finite (reach_below c n square f) -> finite (reach_above c n square f) ->
    between (range c n square f) x.
  Proof.
    intros P One Q A X Below Above. apply outward_reach; trivial; [now apply A |].
    enough (-1 * (x - coefficient f 0) <= reach_below c n square f /\ 1 * (x - coefficient f 0) <= reach_above c n square f) by lra.
    split; apply reach_bounds; auto; intros i I [S L]%andb_prop; specialize (Q i S);
      rewrite Bltb_correct in L by (easy || now apply A); revert L; case Rlt_bool_spec; try easy;
      unfold value; simpl (B2R zero); nra.
  Qed.
End Models.
