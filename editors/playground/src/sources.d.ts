// esbuild bundles these as text.
declare module "*.ml" {
  const text: string;
  export default text;
}
declare module "*.lam" {
  const text: string;
  export default text;
}
