type t = in_channel

type open_flag = Stdlib.open_flag =
  | Open_rdonly
  | Open_wronly
  | Open_append
  | Open_creat
  | Open_trunc
  | Open_excl
  | Open_binary
  | Open_text
  | Open_nonblock

(** Since 4.14. *)
val open_bin : string -> t

(** Since 4.14. *)
val open_text : string -> t

(** Since 4.14. *)
val open_gen : open_flag list -> int -> string -> t

(** Since 4.14. *)
val with_open_bin : string -> (t -> 'a) -> 'a

(** Since 4.14. *)
val with_open_text : string -> (t -> 'a) -> 'a

(** Since 4.14. *)
val with_open_gen : open_flag list -> int -> string -> (t -> 'a) -> 'a

(** Since 4.14. *)
val close : t -> unit

(** Since 4.14. *)
val close_noerr : t -> unit

(** Since 4.14. *)
val seek : t -> int64 -> unit

(** Since 4.14. *)
val pos : t -> int64

(** Since 4.14. *)
val length : t -> int64

(** Since 4.14. *)
val set_binary_mode : t -> bool -> unit

(** Since 5.1. *)
val isatty : t -> bool

(** Since 4.14. *)
val stdin : t

(** Since 4.14. *)
val input_char : t -> char option

(** Since 4.14. *)
val input_byte : t -> int option

(** Since 4.14. *)
val input_line : t -> string option

(** Since 4.14. *)
val input : t -> bytes -> int -> int -> int

(** Since 4.14. *)
val really_input : t -> bytes -> int -> int -> unit option

(** Since 4.14. *)
val really_input_string : t -> int -> string option

(** Since 4.14. *)
val input_all : t -> string

(** Since 5.1. *)
val input_lines : t -> string list

(** Since 5.1. *)
val fold_lines : ('a -> string -> 'a) -> 'a -> t -> 'a
