type light = Red | Amber | Green

let seconds light =
  match light with
  | Red -> 30
  | Green -> 20
