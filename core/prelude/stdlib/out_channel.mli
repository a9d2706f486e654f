type t = out_channel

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
val stdout : t

(** Since 4.14. *)
val stderr : t

(** Since 4.14. *)
val output_char : t -> char -> unit

(** Since 4.14. *)
val output_byte : t -> int -> unit

(** Since 4.14. *)
val output_string : t -> string -> unit

(** Since 4.14. *)
val output_bytes : t -> bytes -> unit

(** Since 4.14. *)
val output : t -> bytes -> int -> int -> unit

(** Since 4.14. *)
val output_substring : t -> string -> int -> int -> unit

(** Since 4.14. *)
val flush : t -> unit

(** Since 4.14. *)
val flush_all : unit -> unit

(** Since 4.14. *)
val set_buffered : t -> bool -> unit

(** Since 4.14. *)
val is_buffered : t -> bool
