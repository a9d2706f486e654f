(** Integers of 32 bits, written like [1l]. *)

val zero : int32
val one : int32
val minus_one : int32

(** Changes the sign. *)
val neg : int32 -> int32

(** Adds two numbers. *)
val add : int32 -> int32 -> int32

(** Subtracts the second number from the first. *)
val sub : int32 -> int32 -> int32

(** Multiplies two numbers. *)
val mul : int32 -> int32 -> int32

(** Divides, rounding towards zero. Raises [Division_by_zero] if the second number is 0. *)
val div : int32 -> int32 -> int32

val unsigned_div : int32 -> int32 -> int32

(** What is left over after division; it has the sign of the first number. *)
val rem : int32 -> int32 -> int32

val unsigned_rem : int32 -> int32 -> int32

(** The number plus one. *)
val succ : int32 -> int32

(** The number minus one. *)
val pred : int32 -> int32

(** The number without its sign. *)
val abs : int32 -> int32

(** The largest number of this type. *)
val max_int : int32

(** The smallest number of this type. *)
val min_int : int32

(** The bits that are set in both numbers. *)
val logand : int32 -> int32 -> int32

(** The bits that are set in either number. *)
val logor : int32 -> int32 -> int32

(** The bits that are set in exactly one of the numbers. *)
val logxor : int32 -> int32 -> int32

(** Flips every bit. *)
val lognot : int32 -> int32

(** Moves the bits left by this many places. *)
val shift_left : int32 -> int -> int32

(** Moves the bits right by this many places, keeping the sign. *)
val shift_right : int32 -> int -> int32

(** Moves the bits right by this many places, filling with zeros. *)
val shift_right_logical : int32 -> int -> int32

(** Converts from [int]. *)
val of_int : int -> int32

(** Converts to [int], dropping the bits that do not fit. *)
val to_int : int32 -> int

val unsigned_to_int : int32 -> int option

(** Converts from [float], dropping the fraction. *)
val of_float : float -> int32

(** Converts to [float]. *)
val to_float : int32 -> float

(** Reads a number. Raises [Failure] if the text is not one. *)
val of_string : string -> int32

(** Reads a number; [None] if the text is not one. *)
val of_string_opt : string -> int32 option

(** Writes the number in decimal. *)
val to_string : int32 -> string

val bits_of_float : float -> int32
val float_of_bits : int32 -> float
type t = int32

(** Negative if the first sorts earlier, zero if they are equal, positive otherwise. *)
val compare : t -> t -> int

val unsigned_compare : t -> t -> int

(** Whether the two are the same. *)
val equal : t -> t -> bool

(** The smaller of two numbers. *)
val min : t -> t -> t

(** The larger of two numbers. *)
val max : t -> t -> t

val format : string -> int32 -> string

(** An integer for use in hash tables. Since 5.1. *)
val hash : t -> int

(** Since 5.1. *)
val seeded_hash : int -> t -> int
