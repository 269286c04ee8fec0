package io.graphws.pictures;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Users' text as a picture shows it. Labels are set in the reader's monospace font, whose widths
 * are known without any font at hand.
 */
final class Labels {
  /** The width of a cell at a font size of 12, which is that of the widest common fonts. */
  private static final double CELL = 7.25;

  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private Labels() {}

  /** Spells out each character that would break a line, reorder text or be refused by XML. */
  static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      switch (point) {
        case '\n' -> shown.append("\\n");
        case '\r' -> shown.append("\\r");
        case '\t' -> shown.append("\\t");
        default ->
            shown.append(
                isUnprintable(point)
                    ? "\\u" + HexFormat.of().toHexDigits((char) point)
                    : Character.toString(point));
      }
    }
    return shown.toString();
  }

  private static boolean isUnprintable(int point) {
    return Character.isISOControl(point)
        || Character.getType(point) == Character.SURROGATE
        || (point >= 0x2028 && point <= 0x202E) // line separators and bidirectional overrides
        || (point >= 0x2066 && point <= 0x2069) // bidirectional isolates
        || point == 0xFFFE
        || point == 0xFFFF;
  }

  /** Returns text that is safe in an element or a quoted attribute, of XML or of HTML. */
  static String xml(String text) {
    return visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  static int width(String label) {
    return (int) Math.ceil(CELL * cells(graphemes(label)));
  }

  static List<String> graphemes(String text) {
    return GRAPHEME.matcher(text).results().map(MatchResult::group).toList();
  }

  /** A cell is the room of one Latin letter. */
  static int cells(List<String> graphemes) {
    return graphemes.stream().mapToInt(grapheme -> isNarrow(grapheme) ? 1 : 2).sum();
  }

  /** Monospace fonts cover the alphabets up to Arabic, and punctuation. The rest may be wide. */
  private static boolean isNarrow(String grapheme) {
    return grapheme.chars().allMatch(unit -> unit < 0x700 || (unit >= 0x1E00 && unit < 0x2070));
  }
}
