type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

let rec fold f acc = function
  | Leaf -> acc
  | Node (left, x, right) -> fold f (f (fold f acc left) x) right

let size tree = fold (fun n _ -> n + 1) 0 tree

let describe tree = "Nodes: " ^ size tree
