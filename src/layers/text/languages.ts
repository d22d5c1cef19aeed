// How likely a word is in each language, for telling code pages apart. Detectors that count n-grams need whole
// sentences, and a table may have two place names.

export interface Language {
  /** The commonest first. */
  readonly encodings: readonly string[];
  /** In bits: how much less likely it is than Western text, before any word is seen. */
  readonly prior: number;
  /** The bits of surprise in a word's letters beyond ASCII, or Infinity if it is no word of this language. */
  bits(word: string, encode: (letter: string) => Uint8Array): number;
}

export const WESTERN = "windows-1252";

const beyondAscii = (word: string): string[] => [...word].filter((letter) => letter > "\x7f");
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** Each alphabet, and what its spelling never has. */
type Spelling = readonly [letters: string, never?: RegExp];

/** A capital after a small letter, where one of the two is accented. A word may have one such, as MüLLER has. */
const ODD_CASE = /\p{Ll}(?![A-Z])\p{Lu}|(^|\p{Ll}\p{Lu}.*)(?![a-z])\p{Ll}\p{Lu}/u;

function latin(encodings: string[], prior: number, each: number, ...spellings: Spelling[]): Language {
  return {
    encodings,
    prior,
    bits(word) {
      const lower = word.replaceAll("İ", "ı").toLowerCase();
      const letters = beyondAscii(lower);
      const fits = ([alphabet, never]: Spelling): boolean =>
        letters.every((letter) => alphabet.includes(letter)) && !never?.test(lower);
      const isOdd = ODD_CASE.test(word) || /^[^a-z]{4}$|[^a-z]{5}/.test(lower);
      return !isOdd && spellings.some(fits) ? each * letters.length : Infinity;
    },
  };
}

const WESTERN_SPELLINGS: Spelling[] = [
  ["äöüßéèë", /^ß|è[aeiou]/],
  ["àâçéèêëîïôœùûüÿ", /è[aeiouy]|œ(?![cdilnsu])|^ê(?!t)/],
  ["àáçèéìíïñòóùúü", /[ae]ò$|è[aeuí]|ñ(?![aeiouàáèéìíòóùú])/],
  ["àáâãçéêíóôõúü", /õ(?!e)/],
  ["åæøäöéóôü"],
  ["äöõüšž"],
  ["áæðéíóöøúýþ", /^ð|þ(?![aeijoruvyáæéíóöúý])|[aeiouáéíóúý]ø|ø[aeiouáéíóúý]/],
];

/** Letters that Western text may have, but that more often stand for another code page's. */
export const SELDOM_WESTERN =
  /[ýþðÝÞÐ]|[ìù]\p{L}|õ(?!e)|^£\p{Ll}{3}|øi|iæ$|[aeo]è[kn]|[pt]øe|\p{Ll}[“”…•‡]\p{Ll}/u;

/** `letters` are in order of frequency. */
function script(encodings: string[], letters: string): Language {
  const bitsOf = (letter: string): number => {
    const rank = letters.indexOf(letter.toLowerCase());
    const capital = letter === letter.toLowerCase() ? 0 : 0.5;
    return rank < 0 ? Infinity : Math.min(9.5, 3.2 + 0.16 * rank) + capital;
  };
  return {
    encodings,
    prior: 8,
    bits: (word) => (/\p{Ll}\p{Lu}|ς./u.test(word) ? Infinity : sum([...word].map(bitsOf))),
  };
}

/** These standards put their common characters in one range of first bytes. `frequent` ones are so in place names. */
function ideographic(
  encoding: string,
  [from, to]: [number, number],
  common: number,
  frequent: RegExp,
): Language {
  return {
    encodings: [encoding],
    prior: 8,
    bits(word, encode) {
      // An accented letter and the one after it make one such character.
      if (/^[A-Za-z]*[^A-Za-z][a-z]|[a-z][^A-Za-z]$|[\ufffd\p{Co}\p{Cc}]/u.test(word)) return Infinity;
      const bitsOf = (letter: string): number => {
        if (frequent.test(letter)) return 7.5;
        const [first, second] = encode(letter);
        if (/[\u3000-\u303f\uff01-\uff5e]/.test(letter)) return 10;
        if (second === undefined) return 8;
        const isExtension = from > 0xa4 && second < 0xa1;
        return first >= from && first <= to && !isExtension ? common : 19;
      };
      return sum(beyondAscii(word).map(bitsOf));
    },
  };
}

const JAPANESE = /[\u3041-\u30fc市町村区県都府山川田中大小東西南北本学校駅所館園丁目名称]/;
const CENTRAL = ["windows-1250", "iso-8859-2", "cp852"];

/** Western text comes first. */
export const LANGUAGES: readonly Language[] = [
  latin([WESTERN], 0, 3, ...WESTERN_SPELLINGS),
  latin(["cp850", "macintosh"], 5, 3.2, ...WESTERN_SPELLINGS),
  latin(CENTRAL, 5, 3.2, ["áäčďéěíĺľňóôöŕřšťúůüýž", /(?<![bdfmnptv])ě|^ů|[aeiouy][ĺŕ]|[ĺŕ]$/]),
  latin(CENTRAL, 5, 3.2, ["ąćęłńóśźż", /^[ąęń]|[ćńśź][aeiouy]/]),
  latin(CENTRAL, 5, 3.2, ["áéíóöőúüű"]),
  latin(CENTRAL, 6, 3.2, ["čćđšž"]),
  latin(CENTRAL, 6, 3.2, ["ăâîşţ"]),
  latin(["windows-1254"], 5, 3.2, ["âçğıîöşûü", /(?<![aeiouâıîöûü])ğ/]),
  latin(["windows-1257"], 6, 3.4, ["ąčęėįšųūž"], ["āčēģīķļņšūž"]),
  script(["windows-1251", "cp866", "koi8-r"], "оаеинрстлвкмдпуяыігьбзчйхжшюцщфэёъїєґўјљњћђџ"),
  script(["windows-1253", "iso-8859-7"], "αοιετνρσκςλμπηυάίόέγήδωθχύφβώξζψϊϋΐΰ"),
  script(["windows-1255"], "יוהלרבתאמנשעדקחםפכסגןצטזךףץ"),
  script(["windows-1256"], "اليمرونبةدعتسهحقكفجأشصطىزخإضغثذئءظآؤپچژگک"),
  script(["windows-874"], "านรอกเงม่ัยลวี้ดทสติะบปคหุแพขจใไโชื์ูำ็ศถึธผณษซญภฉฐฟฝฎฏฑฒฤฬฮฆฌๆฯ๊๋"),
  ideographic("shift_jis", [0x88, 0x98], 11.5, JAPANESE),
  ideographic(
    "gbk",
    [0xb0, 0xd7],
    12,
    /[市区县省镇乡村路街道号中大小东西南北山海河江京州城学校院站园门公新安名称经纬度]/,
  ),
  ideographic(
    "big5",
    [0xa4, 0xc6],
    12.4,
    /[市區縣鎮鄉村里路街號中大小東西南北山台臺國學校院站園公新高名稱經緯度]/,
  ),
  ideographic(
    "euc-kr",
    [0xb0, 0xc8],
    13,
    /[시군구동읍면리로길도서울부산대전광주인천경기강남북원성청학교초등중고관소역공장센터사정수신상화제양이지아파트명위]/,
  ),
  ideographic("euc-jp", [0xb0, 0xcf], 12.6, JAPANESE),
];
