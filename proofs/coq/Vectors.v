(* Section 5: balls under x + t·y and t·x, and any sequence of such steps. *)
Require Export Sums.

Lemma covers_growth c k p x E : adequate c -> covers k p x E -> k <= 6 -> p <= 6 ->
  finite (x ⊗ GROWTH c ⊕ UNDERFLOW c) -> E + 2 ^ 40 * η <= x ⊗ GROWTH c ⊕ UNDERFLOW c.
Proof. intros C X K P. apply (covers_enlarged c k p); trivial; destruct C; lra. Qed.

Lemma covers_radius (r : double) d : Rabs d <= r -> covers 0 0 r r.
Proof. intros. apply covers_exact. linear. Qed.

Theorem accumulate_holds c a (t : double) b x y : adequate c ->
  holds a x -> holds b y -> holds (accumulate c a t b) (x + t * y).
Proof.
  destruct a as [m r], b as [m' r']. intros C X Y M F. pose proof η_positive.
  specialize (X ltac:(operand) ltac:(operand)). specialize (Y ltac:(operand) ltac:(operand)).
  pose proof (covers_radius _ _ X). pose proof (covers_radius _ _ Y).
  eapply Rle_trans; [| eapply covers_growth; [easy | cover | lra | lra | easy]].
  pose proof (add_error _ _ M). pose proof (mul_error t m' ltac:(operand)).
  pose proof (times_at_most _ _ _ _ (Rle_refl (Rabs t)) Y). linear.
Qed.

Theorem rescale_holds c a (t : double) x : adequate c -> holds a x -> holds (rescale c a t) (x * t).
Proof.
  destruct a as [m r]. intros C X M F. pose proof η_positive.
  specialize (X ltac:(operand) ltac:(operand)). pose proof (covers_radius _ _ X).
  eapply Rle_trans; [| eapply covers_growth; [easy | cover | lra | lra | easy]].
  pose proof (mul_error _ _ M). pose proof (times_at_most _ _ _ _ (Rle_refl (Rabs t)) X). linear.
Qed.

Theorem shift_holds c targets sources (t : double) count v x : adequate c -> (forall i, holds (v i) (x i)) ->
  forall i, holds (shift c targets sources t count v i)
                  (loop count (fun k x => store x (targets k) (x (targets k) + t * x (sources k))) x i).
Proof.
  intros C H. unfold shift. induction count; [easy |]. intros i. cbn [loop].
  set (v' := loop _ _ v) in *. set (x' := loop _ _ x) in *. unfold store. case Nat.eqb; auto using accumulate_holds.
Qed.
