// When a line that is being typed is due to be put in its place.

const keywords = "and|class|do|done|else|end|exception|external|in|include|let|method|module|open|then|type|val|with";
/** A line up to the cursor, when its first token has just become known. One more letter makes `in` a name again. */
export const firstToken = new RegExp(`^\\s*(?:(?:${keywords})[\\w']?|[\\w']+[^\\w']|[^\\w\\s]{1,3}[\\w\\s]?)$`, "u");
