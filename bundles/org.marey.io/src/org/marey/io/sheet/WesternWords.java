package org.marey.io.sheet;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Tells Windows-1252 from other code pages by the words that it gives. The bytes cannot, but the
 * letters of another code page come out as signs, or where no Western language would put them.
 */
final class WesternWords {
  private static final int LONGEST = 40;

  /** Signs that may stand between letters. Between two accents, × is a Cyrillic letter. */
  private static final Pattern JOINING =
      Pattern.compile("[‘’´·–—…\u00A0\u00AD]|(?<![À-ÿ])×|×(?![À-ÿ])");

  /** Signs that may stand before or after a word. */
  private static final Pattern ENCLOSING =
      Pattern.compile("^[„“”«»‹›¡¿§•€°]+|[“”«»‹›°ºª²®©™†‡€]+$");

  /** Each with a name that it catches, as another code page means it. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          String.join(
              "|",
              "[^\\x00-\\x7F]{4}", // Москва, 北京, تهران
              "[^\\p{L}]|[ƒµºªðþýˆ]", // Wrocław, Timișoara, Aydın, Šiauliai
              "ã[\\p{L}&&[^eios]]|ñ(?![aeiouáéíóú])", // Bacău, Gdańsk
              "[aeiouáéíšž][æøœ]|(?:^|[bdhkptvz])ø[aeiuáí]", // Perković, Oświęcim, Přerov
              "^œ[^diut]|ÿ\\p{L}", // Świdnica, Koźle
              "[aeoáíšú]è|è[aeiouáí]|^èr[^e]", // Kočevje, Čadca, Črnomelj
              "[ìù]\\p{L}|(?:n|št)ì|[aeáí]ò|ò[aeouá]", // Mělník, Dvůr, Lázně, Plzeň, Vodňany
              "[áéíóöyz].*õ(?!e)|õ.*[áéíóöyz]", // Győr, Kőszeg
              "ç[gjklmnprsvz]|âj|[klp]ï", // Cēsis, Liepāja, Pļaviņas
              "(?<![aeiouáéíóúäöü])[šž](?![aeiouáéíóúäöü])")); // Köln on an old Mac

  /** In Mac Roman, the commonest small letters fall on these capitals. */
  private static final Pattern CAPITAL_INSIDE = Pattern.compile("\\p{Ll}[ŠŽŒŸ]|.[ŠŽŒŸ]\\p{Ll}");

  private final StringBuilder word = new StringBuilder();
  private boolean accented;

  /** Takes the next character. If that ends a word that is not Western, returns the word. */
  String next(char character) {
    boolean ascii = character < 0x80;
    boolean inWord = !ascii || Character.isLetter(character);
    if (inWord) {
      word.append(character);
      accented |= !ascii;
    }
    if (inWord && word.length() < LONGEST) {
      return null;
    }
    String foreign = accented && !isWestern(word.toString()) ? word.toString() : null;
    word.setLength(0);
    accented = false;
    return foreign;
  }

  private static boolean isWestern(String text) {
    for (String part : JOINING.split(text)) {
      String bare = ENCLOSING.matcher(part).replaceAll("");
      // A sign on its own, such as £ or ½, is no word.
      if (bare.length() > 1
          && (FOREIGN.matcher(bare.toLowerCase(Locale.ROOT)).find()
              || CAPITAL_INSIDE.matcher(bare).find())) {
        return false;
      }
    }
    return true;
  }
}
