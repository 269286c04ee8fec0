package io.graphws.cli.differential;

import static java.util.stream.Collectors.joining;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One of the ways in which tools write delimited text. */
record Dialect(
    String delimiter,
    String quoting,
    boolean quotesAll,
    boolean decimalComma,
    boolean header,
    String preamble,
    String newline,
    String encoding) {
  static final Dialect PLAIN = new Dialect(",", "double", false, false, true, "", "\n", "UTF-8");

  static Dialect any(Dice dice) {
    String delimiter =
        dice.pick(",", ",", ",", ",", ", ", ";", ";", "\t", "\t", "|", " ", " ", "^");
    return new Dialect(
        delimiter,
        dice.word("double double double double double backslash none"),
        dice.percent(15),
        dice.percent(delimiter.equals(";") ? 60 : 4),
        dice.percent(80),
        dice.percent(85)
            ? ""
            : dice.pick(
                "# exported\n",
                "# Undirected graph\n",
                "% sym\n",
                "% bip\n",
                "\n",
                "Dependencies\n\n",
                "sep=" + delimiter.charAt(0) + "\n"),
        dice.pick("\n", "\n", "\n", "\n", "\r\n", "\r\n", "\r"),
        dice.percent(75) ? "UTF-8" : dice.word("BOM UTF-16 UTF-16LE windows-1252 windows-1251"));
  }

  Input write(Table table, Dice dice) {
    List<String> options = options(dice);
    StringBuilder text = new StringBuilder(encoding.equals("BOM") ? "\ufeff" : "");
    text.append(preamble.replace("\n", newline));
    if (header) {
      text.append(table.names().stream().map(this::quoted).collect(joining(delimiter)));
      text.append(newline);
    }
    for (List<String> row : table.rows()) {
      text.append(
          IntStream.range(0, row.size())
              .mapToObj(i -> quoted(field(table, row, i)))
              .collect(joining(delimiter)));
      text.append(newline);
    }
    if (this != PLAIN && dice.percent(10) && text.length() >= newline.length()) {
      text.setLength(text.length() - newline.length());
    }
    String extension = delimiter.equals("\t") ? "tsv" : delimiter.equals(" ") ? "txt" : "csv";
    return new Input(extension, text.toString().getBytes(charset()), options);
  }

  private Charset charset() {
    return Charset.forName(encoding.equals("BOM") ? "UTF-8" : encoding);
  }

  /** Leaves much to be guessed, as users do. */
  private List<String> options(Dice dice) {
    List<String> options = new ArrayList<>();
    if (this == PLAIN) {
      return options;
    }
    if (dice.percent(delimiter.equals("^") ? 90 : 10)) {
      options.add(
          "--delimiter=" + delimiter.substring(0, 1).replace("\t", "tab").replace(" ", "space"));
    }
    if (dice.percent(quoting.equals("double") ? 3 : 70)) {
      options.add("--quote=" + quoting);
    }
    if (dice.percent(decimalComma ? 50 : 5)) {
      options.add(decimalComma ? "--decimal=comma" : "--decimal=point");
    }
    if (dice.percent(header ? 25 : 40)) {
      options.add(header ? "--header" : "--no-header");
    }
    if (dice.percent(encoding.equals("UTF-8") ? 2 : 50)) {
      options.add("--encoding=" + charset());
    }
    return options;
  }

  private String field(Table table, List<String> row, int column) {
    boolean localised = decimalComma && column > table.target() && table.type(column).isNumber();
    return localised ? row.get(column).replace('.', ',') : row.get(column);
  }

  private String quoted(String field) {
    String special = "\"\n" + delimiter.charAt(0);
    boolean needed = field.chars().anyMatch(character -> special.indexOf(character) >= 0);
    needed |= this == PLAIN && field.matches("[#%].*");
    if (quoting.equals("none") || !(quotesAll || needed)) {
      return field;
    }
    return '"'
        + (quoting.equals("double")
            ? field.replace("\"", "\"\"")
            : field.replace("\\", "\\\\").replace("\"", "\\\""))
        + '"';
  }
}
