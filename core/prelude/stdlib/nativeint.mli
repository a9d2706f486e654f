(** Integers as wide as a pointer, written like [1n]. *)

val zero : nativeint
val one : nativeint
val minus_one : nativeint

(** Changes the sign. *)
val neg : nativeint -> nativeint

(** Adds two numbers. *)
val add : nativeint -> nativeint -> nativeint

(** Subtracts the second number from the first. *)
val sub : nativeint -> nativeint -> nativeint

(** Multiplies two numbers. *)
val mul : nativeint -> nativeint -> nativeint

(** Divides, rounding towards zero. Raises [Division_by_zero] if the second number is 0. *)
val div : nativeint -> nativeint -> nativeint

val unsigned_div : nativeint -> nativeint -> nativeint

(** What is left over after division; it has the sign of the first number. *)
val rem : nativeint -> nativeint -> nativeint

val unsigned_rem : nativeint -> nativeint -> nativeint

(** The number plus one. *)
val succ : nativeint -> nativeint

(** The number minus one. *)
val pred : nativeint -> nativeint

(** The number without its sign. *)
val abs : nativeint -> nativeint

val size : int

(** The largest number of this type. *)
val max_int : nativeint

(** The smallest number of this type. *)
val min_int : nativeint

(** The bits that are set in both numbers. *)
val logand : nativeint -> nativeint -> nativeint

(** The bits that are set in either number. *)
val logor : nativeint -> nativeint -> nativeint

(** The bits that are set in exactly one of the numbers. *)
val logxor : nativeint -> nativeint -> nativeint

(** Flips every bit. *)
val lognot : nativeint -> nativeint

(** Moves the bits left by this many places. *)
val shift_left : nativeint -> int -> nativeint

(** Moves the bits right by this many places, keeping the sign. *)
val shift_right : nativeint -> int -> nativeint

(** Moves the bits right by this many places, filling with zeros. *)
val shift_right_logical : nativeint -> int -> nativeint

(** Converts from [int]. *)
val of_int : int -> nativeint

(** Converts to [int], dropping the bits that do not fit. *)
val to_int : nativeint -> int

val unsigned_to_int : nativeint -> int option

(** Converts from [float], dropping the fraction. *)
val of_float : float -> nativeint

(** Converts to [float]. *)
val to_float : nativeint -> float

val of_int32 : int32 -> nativeint
val to_int32 : nativeint -> int32

(** Reads a number. Raises [Failure] if the text is not one. *)
val of_string : string -> nativeint

(** Reads a number; [None] if the text is not one. *)
val of_string_opt : string -> nativeint option

(** Writes the number in decimal. *)
val to_string : nativeint -> string

type t = nativeint

(** Negative if the first sorts earlier, zero if they are equal, positive otherwise. *)
val compare : t -> t -> int

val unsigned_compare : t -> t -> int

(** Whether the two are the same. *)
val equal : t -> t -> bool

(** The smaller of two numbers. *)
val min : t -> t -> t

(** The larger of two numbers. *)
val max : t -> t -> t

val format : string -> nativeint -> string

(** An integer for use in hash tables. Since 5.1. *)
val hash : t -> int

(** Since 5.1. *)
val seeded_hash : int -> t -> int
