(* Camlet checks this as you type, in your browser. *)
let twice f x = f (f x)

(* Explain and Reduction follow the cursor. *)
let twelve = twice (fun n -> n * 2) 3

type shape = Box of float * float | Disc of float

let area = function
  | Box (width, height) -> width *. height
  | Disc r -> Float.pi *. r *. r

(* There is a mistake here. Problems has a fix. *)
let total shapes =
  List.fold_left (fun sum shape -> sum + area shape) 0. shapes
