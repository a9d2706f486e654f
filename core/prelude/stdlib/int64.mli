(** Integers of 64 bits, written like [1L]. *)

val zero : int64
val one : int64
val minus_one : int64

(** Changes the sign. *)
val neg : int64 -> int64

(** Adds two numbers. *)
val add : int64 -> int64 -> int64

(** Subtracts the second number from the first. *)
val sub : int64 -> int64 -> int64

(** Multiplies two numbers. *)
val mul : int64 -> int64 -> int64

(** Divides, rounding towards zero. Raises [Division_by_zero] if the second number is 0. *)
val div : int64 -> int64 -> int64

val unsigned_div : int64 -> int64 -> int64

(** What is left over after division; it has the sign of the first number. *)
val rem : int64 -> int64 -> int64

val unsigned_rem : int64 -> int64 -> int64

(** The number plus one. *)
val succ : int64 -> int64

(** The number minus one. *)
val pred : int64 -> int64

(** The number without its sign. *)
val abs : int64 -> int64

(** The largest number of this type. *)
val max_int : int64

(** The smallest number of this type. *)
val min_int : int64

(** The bits that are set in both numbers. *)
val logand : int64 -> int64 -> int64

(** The bits that are set in either number. *)
val logor : int64 -> int64 -> int64

(** The bits that are set in exactly one of the numbers. *)
val logxor : int64 -> int64 -> int64

(** Flips every bit. *)
val lognot : int64 -> int64

(** Moves the bits left by this many places. *)
val shift_left : int64 -> int -> int64

(** Moves the bits right by this many places, keeping the sign. *)
val shift_right : int64 -> int -> int64

(** Moves the bits right by this many places, filling with zeros. *)
val shift_right_logical : int64 -> int -> int64

(** Converts from [int]. *)
val of_int : int -> int64

(** Converts to [int], dropping the bits that do not fit. *)
val to_int : int64 -> int

val unsigned_to_int : int64 -> int option

(** Converts from [float], dropping the fraction. *)
val of_float : float -> int64

(** Converts to [float]. *)
val to_float : int64 -> float

val of_int32 : int32 -> int64
val to_int32 : int64 -> int32
val of_nativeint : nativeint -> int64
val to_nativeint : int64 -> nativeint

(** Reads a number. Raises [Failure] if the text is not one. *)
val of_string : string -> int64

(** Reads a number; [None] if the text is not one. *)
val of_string_opt : string -> int64 option

(** Writes the number in decimal. *)
val to_string : int64 -> string

val bits_of_float : float -> int64
val float_of_bits : int64 -> float
type t = int64

(** Negative if the first sorts earlier, zero if they are equal, positive otherwise. *)
val compare : t -> t -> int

val unsigned_compare : t -> t -> int

(** Whether the two are the same. *)
val equal : t -> t -> bool

(** The smaller of two numbers. *)
val min : t -> t -> t

(** The larger of two numbers. *)
val max : t -> t -> t

val format : string -> int64 -> string

(** An integer for use in hash tables. Since 5.1. *)
val hash : t -> int

(** Since 5.1. *)
val seeded_hash : int -> t -> int
