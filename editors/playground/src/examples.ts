import booleans from "../../../examples/church-booleans.lam";
import numerals from "../../../examples/church-numerals.lam";
import pairs from "../../../examples/church-pairs.lam";
import polymorphism from "../../../examples/let-polymorphism.lam";
import mistakes from "../../../examples/mistakes.ml";
import modules from "../../../examples/modules.ml";
import ski from "../../../examples/ski.lam";
import tour from "../../../examples/tour.ml";
import fixpoints from "../../../examples/y-combinator.lam";
import type { Dialect } from "./link";
import welcome from "./welcome.ml";

export { welcome };

export const examples: Record<Dialect, Record<string, string>> = {
  ml: { Welcome: welcome, "A tour": tour, "Common mistakes": mistakes, Modules: modules },
  lam: {
    "Church booleans": booleans,
    "Church numerals": numerals,
    "Church pairs": pairs,
    "Let-polymorphism": polymorphism,
    "S, K and I": ski,
    "The Y combinator": fixpoints,
  },
};
