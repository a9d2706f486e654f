(* Each definition has one common mistake. `camlet --check` reports them all in one run. *)

let describe n = if n > 0 then "positive" else 0

let length items =
  match items with
  | [] -> 0
  | _ :: rest -> 1 + length rest

let circle_area radius = 3.14 *. radius * radius

let self_apply f = f f

let square_area side =
  let area = side * side
  area

type light = Red | Amber | Green

let next light =
  match light with
  | Red -> Green
  | Green -> Amber
