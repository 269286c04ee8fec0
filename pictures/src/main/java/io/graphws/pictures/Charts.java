package io.graphws.pictures;

import java.util.List;

/** What the charts share: their page, their text and their colours. */
final class Charts {
  /** From Okabe and Ito's palette, which the colour-blind can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00");

  /** Room for a character of the title, which is in bold. */
  private static final int TITLE_CHARACTER = 10;

  private Charts() {}

  static String colour(int series) {
    return COLOURS.get(series % COLOURS.size());
  }

  /** Returns a whole SVG document, made wider if its title needs that. */
  static String page(String title, int width, int height, CharSequence body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='"
        + Math.max(width, 20 + TITLE_CHARACTER * title.length())
        + "' height='"
        + height
        + "' font-family='sans-serif' font-size='13'>\n<rect width='100%' height='100%' fill='white'/>\n"
        + text(10, 24, "font-size='16' font-weight='bold'", title)
        + body
        + "</svg>\n";
  }

  static String text(long x, long y, String attributes, String text) {
    return "<text x='" + x + "' y='" + y + "' " + attributes + ">" + Labels.xml(text) + "</text>\n";
  }
}
