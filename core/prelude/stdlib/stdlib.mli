(** The names that every file can use without a module prefix. *)

(** Throws the exception to the nearest [try] that handles it. *)
external raise : exn -> 'a = "%raise"

(** Like [raise], but records no backtrace. *)
external raise_notrace : exn -> 'a = "%raise_notrace"

(** Raises [Invalid_argument] with this message. *)
val invalid_arg : string -> 'a

(** Raises [Failure] with this message. *)
val failwith : string -> 'a

(** Free for your own use, such as leaving a loop early. *)
exception Exit

(** No case of a match applied. Carries the file, line and column. *)
exception Match_failure of (string * int * int)

(** An [assert] found its condition false. Carries the file, line and column. *)
exception Assert_failure of (string * int * int)

(** A function was given an argument that it never accepts. *)
exception Invalid_argument of string

(** A function could not produce a result; [failwith] raises it. *)
exception Failure of string

(** A search ended without a result. *)
exception Not_found

(** The heap could not grow. *)
exception Out_of_memory

(** Recursion went too deep. *)
exception Stack_overflow

(** The operating system refused a request. *)
exception Sys_error of string

(** There was nothing left to read. *)
exception End_of_file

(** An integer was divided by zero. *)
exception Division_by_zero

exception Sys_blocked_io
exception Undefined_recursive_module of (string * int * int)

(** Whether two values have the same contents. *)
val ( = ) : 'a -> 'a -> bool

(** Whether two values differ in their contents. *)
val ( <> ) : 'a -> 'a -> bool

(** Whether the left value sorts before the right one. *)
val ( < ) : 'a -> 'a -> bool

(** Whether the left value sorts after the right one. *)
val ( > ) : 'a -> 'a -> bool

(** Whether the left value sorts before the right one or equals it. *)
val ( <= ) : 'a -> 'a -> bool

(** Whether the left value sorts after the right one or equals it. *)
val ( >= ) : 'a -> 'a -> bool

(** Negative if the first value sorts earlier, zero if they are equal, positive otherwise. *)
val compare : 'a -> 'a -> int

(** The smaller of two values. *)
val min : 'a -> 'a -> 'a

(** The larger of two values. *)
val max : 'a -> 'a -> 'a

(** Whether both sides are one object in memory. To compare contents, use [=]. *)
val ( == ) : 'a -> 'a -> bool

(** Whether the sides are different objects in memory. To compare contents, use [<>]. *)
val ( != ) : 'a -> 'a -> bool

(** Turns [true] into [false] and [false] into [true]. *)
val not : bool -> bool

(** True when both sides are. The right side runs only if the left is true. *)
val ( && ) : bool -> bool -> bool

(** An old spelling of [&&]. *)
val ( & ) : bool -> bool -> bool

(** True when either side is. The right side runs only if the left is false. *)
val ( || ) : bool -> bool -> bool

(** An old spelling of [||]. *)
val ( or ) : bool -> bool -> bool

(** The file, line and columns of this expression, as text. *)
val __LOC__ : string

(** The name of this source file. *)
val __FILE__ : string

(** The number of this line. *)
val __LINE__ : int

(** The name of this file's module. *)
val __MODULE__ : string

(** The file, line, first column and last column of this expression. *)
val __POS__ : string * int * int * int

(** The name of the enclosing function, with its modules. *)
val __FUNCTION__ : string

val __LOC_OF__ : 'a -> string * 'a
val __LINE_OF__ : 'a -> int * 'a
val __POS_OF__ : 'a -> (string * int * int * int) * 'a

(** Passes the value on the left to the function on the right: [x |> f] is [f x]. *)
external ( |> ) : 'a -> ('a -> 'b) -> 'b = "%revapply"

(** Applies the function on the left to all of the right side: [f @@ g x] is [f (g x)]. *)
external ( @@ ) : ('a -> 'b) -> 'a -> 'b = "%apply"

(** Changes the sign of an integer; usually written [-n]. *)
val ( ~- ) : int -> int

(** Returns the integer unchanged; usually written [+n]. *)
val ( ~+ ) : int -> int

(** The integer plus one. *)
val succ : int -> int

(** The integer minus one. *)
val pred : int -> int

(** Adds two integers. *)
val ( + ) : int -> int -> int

(** Subtracts the right integer from the left one. *)
val ( - ) : int -> int -> int

(** Multiplies two integers. *)
val ( * ) : int -> int -> int

(** Divides integers, rounding towards zero. Raises [Division_by_zero] if the right side is 0. *)
val ( / ) : int -> int -> int

(** What is left over after integer division; it has the sign of the left side. *)
val ( mod ) : int -> int -> int

(** The integer without its sign. *)
val abs : int -> int

(** The largest [int]. *)
val max_int : int

(** The smallest [int]. *)
val min_int : int

(** The bits that are set in both integers. *)
val ( land ) : int -> int -> int

(** The bits that are set in either integer. *)
val ( lor ) : int -> int -> int

(** The bits that are set in exactly one of the integers. *)
val ( lxor ) : int -> int -> int

(** Flips every bit. *)
val lnot : int -> int

(** Moves the bits left by this many places. *)
val ( lsl ) : int -> int -> int

(** Moves the bits right by this many places, filling with zeros. *)
val ( lsr ) : int -> int -> int

(** Moves the bits right by this many places, keeping the sign. *)
val ( asr ) : int -> int -> int

(** Changes the sign of a float; usually written [-. x]. *)
val ( ~-. ) : float -> float

(** Returns the float unchanged. *)
val ( ~+. ) : float -> float

(** Adds two floats. *)
val ( +. ) : float -> float -> float

(** Subtracts the right float from the left one. *)
val ( -. ) : float -> float -> float

(** Multiplies two floats. *)
val ( *. ) : float -> float -> float

(** Divides the left float by the right one. *)
val ( /. ) : float -> float -> float

(** Raises the left float to the power of the right one. *)
val ( ** ) : float -> float -> float

(** The square root. *)
val sqrt : float -> float

(** The number e raised to this power. *)
val exp : float -> float

(** The logarithm to base e. *)
val log : float -> float

(** The logarithm to base 10. *)
val log10 : float -> float

(** [exp x -. 1.], precise near zero. *)
val expm1 : float -> float

(** [log (1. +. x)], precise near zero. *)
val log1p : float -> float

(** The cosine of an angle in radians. *)
val cos : float -> float

(** The sine of an angle in radians. *)
val sin : float -> float

(** The tangent of an angle in radians. *)
val tan : float -> float

(** The angle, in radians, that has this cosine. *)
val acos : float -> float

(** The angle, in radians, that has this sine. *)
val asin : float -> float

(** The angle, in radians, that has this tangent. *)
val atan : float -> float

(** [atan2 y x] is the angle, in radians, of the point (x, y). *)
val atan2 : float -> float -> float

(** The distance from the origin to the point (x, y). *)
val hypot : float -> float -> float

(** The hyperbolic cosine. *)
val cosh : float -> float

(** The hyperbolic sine. *)
val sinh : float -> float

(** The hyperbolic tangent. *)
val tanh : float -> float

val acosh : float -> float
val asinh : float -> float
val atanh : float -> float

(** Rounds up to a whole number. *)
val ceil : float -> float

(** Rounds down to a whole number. *)
val floor : float -> float

(** The float without its sign. *)
val abs_float : float -> float

(** The size of the first float with the sign of the second. *)
val copysign : float -> float -> float

(** What is left over after dividing two floats a whole number of times. *)
val mod_float : float -> float -> float

(** Splits a float into a fraction and a power of two. *)
val frexp : float -> float * int

(** Multiplies a float by two to this power. *)
val ldexp : (float [@unboxed]) -> (int [@untagged]) -> (float [@unboxed])

(** Splits a float into its fraction and its whole part. *)
val modf : float -> float * float

(** Turns an integer into a float. *)
val float : int -> float

(** Turns an integer into a float. *)
val float_of_int : int -> float

(** Turns a float into an integer by dropping its fraction. *)
val truncate : float -> int

(** Turns a float into an integer by dropping its fraction. *)
val int_of_float : float -> int

(** A float above every finite one. *)
val infinity : float

(** A float below every finite one. *)
val neg_infinity : float

(** The result of an undefined operation such as [0. /. 0.]. It is not [=] to itself. *)
val nan : float

(** The largest finite float. *)
val max_float : float

(** The smallest positive float that has full precision. *)
val min_float : float

(** The gap between 1.0 and the next float. *)
val epsilon_float : float

type fpclass = FP_normal | FP_subnormal | FP_zero | FP_infinite | FP_nan

(** Tells apart zero, tiny, ordinary, infinite and undefined floats. *)
val classify_float : (float [@unboxed]) -> fpclass

(** Joins two strings. *)
val ( ^ ) : string -> string -> string

(** The code of a character, from 0 to 255. *)
val int_of_char : char -> int

(** The character with this code. Raises [Invalid_argument] outside 0 to 255. *)
val char_of_int : int -> char

(** Throws a value away. *)
external ignore : 'a -> unit = "%ignore"

(** Gives "true" or "false". *)
val string_of_bool : bool -> string

(** Reads "true" or "false"; [None] for anything else. *)
val bool_of_string_opt : string -> bool option

(** Reads "true" or "false". Raises [Invalid_argument] on anything else. *)
val bool_of_string : string -> bool

(** Writes an integer in decimal. *)
val string_of_int : int -> string

(** Reads an integer; [None] if the text is not one. *)
val int_of_string_opt : string -> int option

(** Reads an integer. Raises [Failure] if the text is not one. *)
val int_of_string : string -> int

(** Writes a float with up to twelve significant digits. *)
val string_of_float : float -> string

(** Reads a float; [None] if the text is not one. *)
val float_of_string_opt : string -> float option

(** Reads a float. Raises [Failure] if the text is not one. *)
val float_of_string : string -> float

(** The left half of a pair. *)
val fst : 'a * 'b -> 'a

(** The right half of a pair. *)
val snd : 'a * 'b -> 'b

(** Joins two lists, in time that grows with the left one. *)
val ( @ ) : 'a list -> 'a list -> 'a list

(** Something to read from, such as a file. *)
type in_channel

(** Something to write to, such as a file. *)
type out_channel

(** The program's standard input. *)
val stdin : in_channel

(** The program's standard output. *)
val stdout : out_channel

(** The program's standard error. *)
val stderr : out_channel

(** Writes a character to standard output. *)
val print_char : char -> unit

(** Writes a string to standard output. *)
val print_string : string -> unit

(** Writes bytes to standard output. *)
val print_bytes : bytes -> unit

(** Writes an integer to standard output. *)
val print_int : int -> unit

(** Writes a float to standard output. *)
val print_float : float -> unit

(** Writes a string and a line break to standard output, then flushes it. *)
val print_endline : string -> unit

(** Writes a line break to standard output, then flushes it. *)
val print_newline : unit -> unit

(** Writes a character to standard error. *)
val prerr_char : char -> unit

(** Writes a string to standard error. *)
val prerr_string : string -> unit

(** Writes bytes to standard error. *)
val prerr_bytes : bytes -> unit

(** Writes an integer to standard error. *)
val prerr_int : int -> unit

(** Writes a float to standard error. *)
val prerr_float : float -> unit

(** Writes a string and a line break to standard error, then flushes it. *)
val prerr_endline : string -> unit

(** Writes a line break to standard error, then flushes it. *)
val prerr_newline : unit -> unit

(** The next line of standard input, without its line break. May raise [End_of_file]. *)
val read_line : unit -> string

(** Reads a line of standard input as an integer; [None] if it is not one. *)
val read_int_opt : unit -> int option

(** Reads a line of standard input as an integer. Raises [Failure] if it is not one. *)
val read_int : unit -> int

(** Reads a line of standard input as a float; [None] if it is not one. *)
val read_float_opt : unit -> float option

(** Reads a line of standard input as a float. Raises [Failure] if it is not one. *)
val read_float : unit -> float

type open_flag =
  | Open_rdonly
  | Open_wronly
  | Open_append
  | Open_creat
  | Open_trunc
  | Open_excl
  | Open_binary
  | Open_text
  | Open_nonblock

(** Opens a text file for writing, creating or emptying it. *)
val open_out : string -> out_channel

(** Opens a binary file for writing, creating or emptying it. *)
val open_out_bin : string -> out_channel

(** Opens a file for writing with these flags and permissions. *)
val open_out_gen : open_flag list -> int -> string -> out_channel

(** Sends on whatever the channel has buffered. *)
val flush : out_channel -> unit

(** Flushes every open output channel. *)
val flush_all : unit -> unit

(** Writes a character to the channel. *)
val output_char : out_channel -> char -> unit

(** Writes a string to the channel. *)
val output_string : out_channel -> string -> unit

(** Writes bytes to the channel. *)
val output_bytes : out_channel -> bytes -> unit

(** Writes part of a buffer, given by its start and length. *)
val output : out_channel -> bytes -> int -> int -> unit

(** Writes part of a string, given by its start and length. *)
val output_substring : out_channel -> string -> int -> int -> unit

(** Writes the low eight bits of the integer. *)
val output_byte : out_channel -> int -> unit

val output_binary_int : out_channel -> int -> unit

(** Writes any value in a binary form that [input_value] reads back. *)
val output_value : out_channel -> 'a -> unit

(** Moves the place where the next write goes. *)
val seek_out : out_channel -> int -> unit

(** The place where the next write goes. *)
val pos_out : out_channel -> int

(** The size of the file being written. *)
val out_channel_length : out_channel -> int

(** Flushes and closes the channel. *)
val close_out : out_channel -> unit

(** Flushes and closes the channel, ignoring failures. *)
val close_out_noerr : out_channel -> unit

val set_binary_mode_out : out_channel -> bool -> unit

(** Opens a text file for reading. Raises [Sys_error] if it cannot. *)
val open_in : string -> in_channel

(** Opens a binary file for reading. Raises [Sys_error] if it cannot. *)
val open_in_bin : string -> in_channel

(** Opens a file for reading with these flags and permissions. *)
val open_in_gen : open_flag list -> int -> string -> in_channel

(** The next character. Raises [End_of_file] when there is none. *)
val input_char : in_channel -> char

(** The next line, without its line break. Raises [End_of_file] when there is none. *)
val input_line : in_channel -> string

(** Reads at most this many bytes into a buffer and says how many came; 0 at the end. *)
val input : in_channel -> bytes -> int -> int -> int

(** Reads exactly this many bytes into a buffer, or raises [End_of_file]. *)
val really_input : in_channel -> bytes -> int -> int -> unit

(** Reads exactly this many bytes, or raises [End_of_file]. *)
val really_input_string : in_channel -> int -> string

(** The next byte. Raises [End_of_file] when there is none. *)
val input_byte : in_channel -> int

val input_binary_int : in_channel -> int

(** Reads what [output_value] wrote. Nothing checks its type. *)
val input_value : in_channel -> 'a

(** Moves the place where the next read starts. *)
val seek_in : in_channel -> int -> unit

(** The place where the next read starts. *)
val pos_in : in_channel -> int

(** The size of the file being read. *)
val in_channel_length : in_channel -> int

(** Closes the channel. *)
val close_in : in_channel -> unit

(** Closes the channel, ignoring failures. *)
val close_in_noerr : in_channel -> unit

val set_binary_mode_in : in_channel -> bool -> unit

module LargeFile : sig
  val seek_out : out_channel -> int64 -> unit
  val pos_out : out_channel -> int64
  val out_channel_length : out_channel -> int64
  val seek_in : in_channel -> int64 -> unit
  val pos_in : in_channel -> int64
  val in_channel_length : in_channel -> int64
end

(** A cell whose contents can change. *)
type 'a ref = { mutable contents : 'a; }

(** Makes a new cell that holds this value. *)
val ref : 'a -> 'a ref

(** What the cell holds now. *)
val ( ! ) : 'a ref -> 'a

(** Replaces what the cell holds. *)
val ( := ) : 'a ref -> 'a -> unit

(** Adds one to the integer in the cell. *)
val incr : int ref -> unit

(** Takes one from the integer in the cell. *)
val decr : int ref -> unit

(** The outcome of something that can fail. *)
type ('a, 'b) result = Ok of 'a | Error of 'b

type ('a, 'b, 'c, 'd) format4 = ('a, 'b, 'c, 'c, 'c, 'd) format6

(** A format string: the arguments it takes, where it writes, and the final result. *)
type ('a, 'b, 'c) format = ('a, 'b, 'c, 'c) format4

(** The text of a format string. *)
val string_of_format : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> string

(** Makes a string literal a format, so that [let] can name it. *)
val format_of_string : ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('a, 'b, 'c, 'd, 'e, 'f) format6

(** Joins two format strings. *)
val ( ^^ ) :
  ('a, 'b, 'c, 'd, 'e, 'f) format6 -> ('f, 'b, 'c, 'e, 'g, 'h) format6 ->
  ('a, 'b, 'c, 'd, 'g, 'h) format6

(** Ends the program with this status; 0 means success. *)
val exit : int -> 'a

(** Arranges for the function to run when the program ends. *)
val at_exit : (unit -> unit) -> unit

val valid_float_lexem : string -> string
val unsafe_really_input : in_channel -> bytes -> int -> int -> unit
val do_at_exit : unit -> unit
