(* What bounds, balls and models state, and what the theorems ask of the constants. No proofs. *)
Require Export Kernels.

Definition at_most (x : double) (z : R) : Prop := x = B754_infinity true \/ finite x /\ x <= z.
Definition at_least (x : double) (z : R) : Prop := x = B754_infinity false \/ finite x /\ z <= x.
Definition between '((lo, hi) : double * double) (z : R) : Prop := at_most lo z /\ at_least hi z.

(* A ball or a model with a number that is not finite states nothing. *)
Definition holds '((m, r) : ball) (x : R) : Prop := finite m -> finite r -> Rabs (x - m) <= r.

Fixpoint sum (n : nat) (f : nat -> R) : R := match n with O => 0 | S i => sum i f + f i end.

(* w lists the values of the monomials at one point of the cube, and x is the value of the function there. *)
Definition in_cube (w : nat -> R) : Prop := forall i, Rabs (w i) <= 1.
Definition all_finite (n : nat) (f : model) : Prop :=
  finite (error f) /\ forall i, (i < n)%nat -> finite (coefficient f i).
Definition encloses (n : nat) (w : nat -> R) (f : model) (x : R) : Prop :=
  all_finite n f -> Rabs (x - sum n (fun i => coefficient f i * w i)) <= error f.

(* At most 2^18 coefficients. *)
Definition few (n : nat) : Prop := INR n <= 262144.

Record multiplies (t : table) (order : nat) (w : nat -> R) : Prop := {
  kept_falls : forall d, (kept t (S d) <= kept t d)%nat;
  kept_ends : kept t (S order) = O;
  target_product : forall i j, (i < kept t 0)%nat -> (j < kept t (degree t i))%nat ->
    (target t i j < kept t 0)%nat /\ w (target t i j) = w i * w j;
  target_distinct : forall i j j', (i < kept t 0)%nat -> (j < j' < kept t (degree t i))%nat ->
    target t i j <> target t i j' }.

(* The lower limits are half of what the code has; for UNDERFLOW far less. *)
Record adequate (c : constants) : Prop := {
  rounding_ok : 4 * ε <= ROUNDING c <= 8 * ε;
  underflow_ok : 2 ^ 50 * η <= UNDERFLOW c;
  inflation_ok : 1 + / 2 ^ 27 <= INFLATION c;
  growth_ok : 1 + 16 * ε <= GROWTH c }.
