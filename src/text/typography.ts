/**
 * Undoes what word processors and keyboard layouts do to typed programs. Every replacement keeps
 * the length of the text, so that columns still point into the original.
 */

/** Plain spaces, quotes and dashes. Invisible characters become spaces. */
export function plainPunctuation(text: string): string {
  if (!/[^ -~\n]/.test(text)) return text;
  return text
    .replace(/[\t\v\f\u00a0\u00ad\u2000-\u200f\u202f\u205f\u2060\u3000]/g, ' ')
    .replace(/[‘’‚‛′ʹʼ´]/g, "'")
    .replace(/[“”„‟«»]/g, '"')
    .replace(/[‐-―−]/g, '-')
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0));
}

const LOOK_ALIKES = 'АВЕКМНОРСТУХІЈЅаеорсухіјѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧονχ';
const LATIN = 'ABEKMHOPCTYXIJSaeopcyxijsABEZHIKMNOPTYXovx';

/** Cyrillic and Greek letters as the Latin ones they look like. For keywords, not tape symbols. */
export function latinLetters(text: string): string {
  return text.replace(/[\u0370-\u04ff]/g, (letter) => LATIN[LOOK_ALIKES.indexOf(letter)] ?? letter);
}
