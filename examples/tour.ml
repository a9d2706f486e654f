(* A short tour. Print its types with `camlet --check --types`, or hover over it in an editor. *)

(** [compose f g] applies [g] and then [f]. *)
let compose f g x = f (g x)

type 'a tree =
  | Leaf
  | Node of 'a tree * 'a * 'a tree

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (left, y, right) when x < y -> Node (insert x left, y, right)
  | Node (left, y, right) -> Node (left, y, insert x right)

let rec fold f tree acc =
  match tree with
  | Leaf -> acc
  | Node (left, x, right) -> fold f left (f x (fold f right acc))

let sort items = fold List.cons (List.fold_right insert items Leaf) []

(** How often each word occurs, in alphabetical order. *)
let count_words ?(separator = ' ') text : (string * int) list =
  let module Counts = Map.Make (String) in
  let add counts word =
    Counts.update word (fun seen -> Some (1 + Option.value seen ~default:0)) counts
  in
  String.split_on_char separator text |> List.fold_left add Counts.empty |> Counts.bindings

let () =
  count_words "to be or not to be"
  |> List.iter (fun (word, count) -> Printf.printf "%-4s %d\n" word count)
