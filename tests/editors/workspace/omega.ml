let twice f x = f (f x)

let omega = (* 🐫 *) fun x -> x x
