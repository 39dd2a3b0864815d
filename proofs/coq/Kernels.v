(* The formulas of the native kernels, with the operations of the code in the order of the code. No proofs. *)
Require Export Double.

Record constants := { ROUNDING : double; UNDERFLOW : double; INFLATION : double; GROWTH : double }.

(* rounding.ts *)
Definition down (x : double) : double :=
  match x with
  | B754_infinity false => Bmax_float
  | _ => x ⊖ (abs x ⊗ dyadic 1 (-52) ⊕ dyadic 1 (-1074))
  end.
Definition up (x : double) : double := neg (down (neg x)).
Definition inflate (c : constants) (x : double) : double := x ⊗ INFLATION c ⊕ UNDERFLOW c.

(* Math.max and Math.min, for operands that are not NaN. *)
Definition max (x y : double) : double := if Bltb x y then y else x.
Definition min (x y : double) : double := neg (max (neg x) (neg y)).

(* interval.ts, for the intervals [a, b] and [c, d]. *)
Definition interval_add (a b c d : double) := (down (a ⊕ c), up (b ⊕ d)).
Definition interval_sub (a b c d : double) := (down (a ⊖ d), up (b ⊖ c)).
Definition interval_mul (a b c d : double) :=
  (down (min (min (a ⊗ c) (a ⊗ d)) (min (b ⊗ c) (b ⊗ d))), up (max (max (a ⊗ c) (a ⊗ d)) (max (b ⊗ c) (b ⊗ d)))).
Definition interval_reciprocal (a b : double) := (down (dyadic 1 0 ⊘ b), up (dyadic 1 0 ⊘ a)).

(* Balls: a middle and a radius. *)
Definition ball := (double * double)%type.
Definition ends '((m, r) : ball) := (down (m ⊖ r), up (m ⊕ r)).
Definition to_ball (lo hi : double) : ball :=
  let m := lo ⊘ dyadic 2 0 ⊕ hi ⊘ dyadic 2 0 in (m, up (max (hi ⊖ m) (m ⊖ lo))).

(* An array is a function of the index. *)
Definition store {A} (array : nat -> A) (index : nat) (x : A) : nat -> A :=
  fun i => if i =? index then x else array i.

(* for (i = 0; i < n; i++) state = body(i, state) *)
Fixpoint loop {A} (n : nat) (body : nat -> A -> A) (state : A) : A :=
  match n with O => state | S i => body i (loop i body state) end.

(* for (i = 0; i < n; i++) if (used(i)) x += f(i) *)
Definition total_if (used : nat -> bool) (x : double) (n : nat) (f : nat -> double) : double :=
  loop n (fun i x => if used i then x ⊕ f i else x) x.
Definition total := total_if (fun _ => true).
(* x plus |a(i)| for from ≤ i < to. *)
Definition plus_norm (x : double) (a : nat -> double) (from to : nat) : double :=
  total x (to - from) (fun i => abs (a (from + i)%nat)).

(* taylor-kernel.ts, vectors: one step of each loop. *)
Definition accumulate c '((m, r) : ball) (t : double) '((m', r') : ball) : ball :=
  let product := t ⊗ m' in
  let sum := m ⊕ product in
  (sum, (r ⊕ abs t ⊗ r' ⊕ ROUNDING c ⊗ (abs product ⊕ abs sum)) ⊗ GROWTH c ⊕ UNDERFLOW c).

Definition rescale c '((m, r) : ball) (t : double) : ball :=
  (m ⊗ t, (abs t ⊗ r ⊕ ROUNDING c ⊗ abs (m ⊗ t)) ⊗ GROWTH c ⊕ UNDERFLOW c).

(* `accumulate` with the vector as its own source, as in a Taylor shift. *)
Definition shift c (targets sources : nat -> nat) (t : double) (count : nat) : (nat -> ball) -> nat -> ball :=
  loop count (fun k v => store v (targets k) (accumulate c (v (targets k)) t (v (sources k)))).

(* taylor-kernel.ts, models. A model has n coefficients. *)
Record model := { coefficient : nat -> double; error : double }.

(* NativeModel.from, for a source of `count` coefficients. *)
Definition truncate c (n count : nat) (f : model) : model :=
  {| coefficient i := if i <? count then coefficient f i else zero;
     error := inflate c (plus_norm (error f) (coefficient f) n count) |}.

(* NativeVector.model *)
Definition middles (count : nat) (v : nat -> ball) : model :=
  {| coefficient i := fst (v i); error := total zero count (fun i => snd (v i)) |}.
Definition vector_model c (n count : nat) (v : nat -> ball) : model :=
  let f := middles count v in truncate c n count {| coefficient := coefficient f; error := inflate c (error f) |}.

Definition combine c (n : nat) (a : double) (f : model) (b : double) (g : model) : model :=
  let size := total zero n (fun i => abs (a ⊗ coefficient f i) ⊕ abs (b ⊗ coefficient g i)) in
  {| coefficient i := a ⊗ coefficient f i ⊕ b ⊗ coefficient g i;
     error := inflate c (abs a ⊗ error f ⊕ abs b ⊗ error g ⊕ ROUNDING c ⊗ size) |}.

(* NativeModel.plus, after it has made its copy with scale(1). *)
Definition add_ball c (f : model) '((m, r) : ball) : model :=
  let first := coefficient f 0 ⊕ m in
  {| coefficient := store (coefficient f) 0 first;
     error := inflate c (error f ⊕ r ⊕ ROUNDING c ⊗ abs first) |}.

Definition plus c (n : nat) (f : model) (lo hi : double) : model :=
  add_ball c (combine c n (dyadic 1 0) f zero f) (to_ball lo hi).

(* The radius of NativeModel.tail, which starts at the index `from`. *)
Definition tail c (n from : nat) (f : model) : double :=
  inflate c (plus_norm zero (coefficient f) from n ⊕ error f).

(* How far NativeModel.range reaches below and above the constant term. *)
Definition reach c (n : nat) (left_out : nat -> bool) (f : model) : double :=
  inflate c (total_if (fun i => negb (left_out (S i))) (error f) (n - 1) (fun i => abs (coefficient f (S i)))).
Definition reach_below c n (square : nat -> bool) f := reach c n (fun i => square i && Bltb zero (coefficient f i)) f.
Definition reach_above c n (square : nat -> bool) f := reach c n (fun i => square i && Bltb (coefficient f i) zero) f.
Definition range c n square f :=
  (down (coefficient f 0 ⊖ reach_below c n square f), up (coefficient f 0 ⊕ reach_above c n square f)).

(* Monomial i has `degree i`. One of degree d meets the first `kept d` monomials, and monomial j at `target i j`. *)
Record table := { degree : nat -> nat; kept : nat -> nat; target : nat -> nat -> nat }.

(* NativeModel.mul. The code has one loop for all of these variables. *)
Section Product.
  Variables (c : constants) (t : table) (order : nat) (f g : model).
  Let a := coefficient f.
  Let b := coefficient g.

  Definition nonzero (i : nat) : bool := match a i with B754_zero _ => false | _ => true end.
  Definition row (i count : nat) : (nat -> double) -> nat -> double :=
    loop count (fun j out => store out (target t i j) (out (target t i j) ⊕ a i ⊗ b j)).
  Definition rows (n : nat) : nat -> double :=
    loop n (fun i out => if nonzero i then row i (kept t (degree t i)) out else out) (fun _ => zero).
  Definition terms (n : nat) : nat := loop n (fun i count => if nonzero i then S count else count) O.
  Definition excess (d : nat) : double := loop d (fun d x => plus_norm x b (kept t (S d)) (kept t d)) zero.
  Definition norm (n : nat) : double := total_if nonzero zero n (fun i => abs (a i)).
  Definition dropped (n : nat) : double := total_if nonzero zero n (fun i => abs (a i) ⊗ excess (degree t i)).

  Definition product : model :=
    let n := kept t 0 in
    let all := excess (S order) in
    let rounding := ROUNDING c ⊗ dyadic (Z.of_nat (terms n)) 0 ⊗ (norm n ⊗ all) in
    {| coefficient := rows n;
       error := inflate c (dropped n ⊕ rounding ⊕ norm n ⊗ error g ⊕ error f ⊗ (all ⊕ error g)) |}.
End Product.
