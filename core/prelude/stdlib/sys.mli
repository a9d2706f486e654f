(** The operating system and the running program. *)

(** The command line; position 0 is the program itself. *)
val argv : string array

(** The file that holds the running program. *)
val executable_name : string

(** Whether anything has this path. *)
val file_exists : string -> bool

(** Whether the path is a folder. Raises [Sys_error] if nothing is there. *)
val is_directory : string -> bool

(** Deletes a file. *)
val remove : string -> unit

(** Moves a file from the first path to the second. *)
val rename : string -> string -> unit

(** An environment variable's value. Raises [Not_found] if it is not set. *)
val getenv : string -> string

(** An environment variable's value, or [None]. *)
val getenv_opt : string -> string option

(** Runs a shell command and gives its exit status. *)
val command : string -> int

(** The seconds of processor time that the program has used. *)
val time : unit -> (float [@unboxed])

(** Changes the working folder. *)
val chdir : string -> unit

(** Creates a folder with these permissions. *)
val mkdir : string -> int -> unit

(** Deletes an empty folder. *)
val rmdir : string -> unit

(** The working folder. *)
val getcwd : unit -> string

(** The names in a folder, in no particular order. *)
val readdir : string -> string array

val interactive : bool ref

(** "Unix", "Win32" or "Cygwin". *)
val os_type : string

type backend_type = Native | Bytecode | Other of string
val backend_type : backend_type
val unix : bool
val win32 : bool
val cygwin : bool

(** The bits in a machine word: 32 or 64. *)
val word_size : int

(** The bits in an [int]. *)
val int_size : int

val big_endian : bool

(** The length of the longest possible string. *)
val max_string_length : int

(** The length of the longest possible array. *)
val max_array_length : int

val max_floatarray_length : int
val runtime_variant : unit -> string
val runtime_parameters : unit -> string
type signal_behavior = Signal_default | Signal_ignore | Signal_handle of (int -> unit)

(** Sets what a signal does and gives what it did before. *)
val signal : int -> signal_behavior -> signal_behavior

(** Sets what a signal does. *)
val set_signal : int -> signal_behavior -> unit

val sigabrt : int
val sigalrm : int
val sigfpe : int
val sighup : int
val sigill : int
val sigint : int
val sigkill : int
val sigpipe : int
val sigquit : int
val sigsegv : int
val sigterm : int
val sigusr1 : int
val sigusr2 : int
val sigchld : int
val sigcont : int
val sigstop : int
val sigtstp : int
val sigttin : int
val sigttou : int
val sigvtalrm : int
val sigprof : int
val sigbus : int
val sigpoll : int
val sigsys : int
val sigtrap : int
val sigurg : int
val sigxcpu : int
val sigxfsz : int
exception Break

(** Chooses whether Ctrl-C raises [Break]. *)
val catch_break : bool -> unit

(** The compiler's version, as text. *)
val ocaml_version : string

val enable_runtime_warnings : bool -> unit
val runtime_warnings_enabled : unit -> bool

(** Returns its argument and hides it from the optimiser. *)
val opaque_identity : 'a -> 'a

(** Whether the path is an ordinary file. Since 5.1. *)
val is_regular_file : string -> bool
