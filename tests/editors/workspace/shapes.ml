type shape = Circle of float | Square of float

(** The surface that a shape covers. *)
let area shape =
  match shape with
  | Circle radius -> 3.14 *. radius *. radius
  | Square side -> side *. side

let total shapes = List.fold_left ( +. ) 0. (List.map area shapes)

let compose f g x = f (g x)
