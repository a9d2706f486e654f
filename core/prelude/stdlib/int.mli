(** Functions on [int], the machine's integers less one bit. *)

type t = int
val zero : int
val one : int
val minus_one : int

(** Changes the sign. *)
val neg : int -> int

(** Adds two numbers. *)
val add : int -> int -> int

(** Subtracts the second number from the first. *)
val sub : int -> int -> int

(** Multiplies two numbers. *)
val mul : int -> int -> int

(** Divides, rounding towards zero. Raises [Division_by_zero] if the second number is 0. *)
val div : int -> int -> int

(** What is left over after division; it has the sign of the first number. *)
val rem : int -> int -> int

(** The number plus one. *)
val succ : int -> int

(** The number minus one. *)
val pred : int -> int

(** The number without its sign. *)
val abs : int -> int

(** The largest number of this type. *)
val max_int : int

(** The smallest number of this type. *)
val min_int : int

(** The bits that are set in both numbers. *)
val logand : int -> int -> int

(** The bits that are set in either number. *)
val logor : int -> int -> int

(** The bits that are set in exactly one of the numbers. *)
val logxor : int -> int -> int

(** Flips every bit. *)
val lognot : int -> int

(** Moves the bits left by this many places. *)
val shift_left : int -> int -> int

(** Moves the bits right by this many places, keeping the sign. *)
val shift_right : int -> int -> int

(** Moves the bits right by this many places, filling with zeros. *)
val shift_right_logical : int -> int -> int

(** Whether the two are the same. *)
val equal : int -> int -> bool

(** Negative if the first sorts earlier, zero if they are equal, positive otherwise. *)
val compare : int -> int -> int

(** The smaller of two numbers. *)
val min : int -> int -> int

(** The larger of two numbers. *)
val max : int -> int -> int

(** Converts to [float]. *)
val to_float : int -> float

(** Converts from [float], dropping the fraction. *)
val of_float : float -> int

(** Writes the number in decimal. *)
val to_string : int -> string

(** An integer for use in hash tables. Since 5.1. *)
val hash : t -> int

(** Since 5.1. *)
val seeded_hash : int -> t -> int
