(* Signatures, sealing and a functor: a priority queue over any ordered type. *)

module type ORDERED = sig
  type t

  val compare : t -> t -> int
end

module type QUEUE = sig
  type element
  type t

  val empty : t
  val push : element -> t -> t

  (** The least element and the queue without it. *)
  val pop : t -> (element * t) option
end

module Skew_heap (Element : ORDERED) : QUEUE with type element = Element.t = struct
  type element = Element.t

  type t =
    | Empty
    | Fork of { least : element; left : t; right : t }

  let empty = Empty

  let rec merge first second =
    match first, second with
    | Empty, heap | heap, Empty -> heap
    | Fork a, Fork b when Element.compare a.least b.least > 0 -> merge second first
    | Fork a, Fork _ -> Fork { least = a.least; left = merge a.right second; right = a.left }

  let push least heap = merge (Fork { least; left = Empty; right = Empty }) heap

  let pop = function
    | Empty -> None
    | Fork { least; left; right } -> Some (least, merge left right)
end

module Numbers = Skew_heap (Int)

let heap_sort numbers =
  List.fold_right Numbers.push numbers Numbers.empty |> Seq.unfold Numbers.pop |> List.of_seq
