(* What Code.v needs to compare results of the formulas with results of the code, bit for bit. *)
From Coq Require Export List.
Require Export Kernels.
Export ListNotations.

Definition infinity : double := B754_infinity false.
Definition nan : double := B754_nan.
Definition same (xs ys : list double) : Prop := map B2SF xs = map B2SF ys.

Definition entry (xs : list nat) (i : nat) : nat := nth i xs O.
Definition as_vector (xs : list double) (i : nat) : ball := (nth (2 * i) xs nan, nth (2 * i + 1) xs nan).
(* The error comes first. *)
Definition as_model (xs : list double) : model := {| error := nth 0 xs nan; coefficient i := nth (S i) xs nan |}.
Definition as_table (degrees kepts : list nat) (targets : list (list nat)) : table :=
  {| degree := entry degrees; kept := entry kepts; target i := entry (nth i targets []) |}.

Definition of_pair '((x, y) : ball) : list double := [x; y].
Definition of_vector (n : nat) (v : nat -> ball) : list double := flat_map (fun i => of_pair (v i)) (seq 0 n).
Definition of_model (n : nat) (f : model) : list double := error f :: map (coefficient f) (seq 0 n).
