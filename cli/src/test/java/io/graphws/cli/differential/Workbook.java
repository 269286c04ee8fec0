package io.graphws.cli.differential;

import static io.graphws.cli.differential.Markup.each;
import static io.graphws.cli.differential.Markup.xml;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.cli.differential.Table.Type;
import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a table as the sheet Edges of a workbook. */
final class Workbook {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private final Map<String, byte[]> parts = new TreeMap<>();
  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private final boolean sharesStrings;
  private final int margin;

  private Workbook(Dice dice) {
    sharesStrings = dice.percent(60);
    margin = dice.pick(0, 0, 0, 2);
  }

  static Input write(Table table, Dice dice) throws IOException {
    return write(table, dice, dice.percent(75) ? "Edges" : dice.word("Edges,Old Old,Edges"));
  }

  static Input write(Table table, Dice dice, String sheetNames) throws IOException {
    List<String> sheets = List.of(sheetNames.split(","));
    Workbook book = new Workbook(dice);
    boolean named = sheets.size() > 1 && dice.percent(75);
    for (String sheet : sheets) {
      book.addSheet(sheet, sheet.equals("Edges") ? table : Table.parse("source,target / x,y"));
    }
    book.addIndexes(sheets);
    return new Input(
        "xlsx", Archives.zip(book.parts), named ? List.of("--sheet=Edges") : List.of());
  }

  private void addSheet(String name, Table table) {
    StringBuilder rows = new StringBuilder();
    for (int r = 0; r <= table.rows().size(); r++) {
      List<String> row = r == 0 ? table.names() : table.rows().get(r - 1);
      int number = margin + r + 1;
      rows.append("<row r='" + number + "'>");
      for (int i = 0; i < row.size(); i++) {
        if (!row.get(i).isEmpty()) {
          rows.append("<c r='" + (char) ('A' + margin + i) + number + "'");
          rows.append(cell(table.type(i), row.get(i))).append("</c>");
        }
      }
      rows.append("</row>");
    }
    add("xl/" + name + ".xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
  }

  private String cell(Type type, String text) {
    if (type.isNumber() && type.fits(text)) {
      return "><v>" + text + "</v>";
    } else if (type == Type.BOOLEAN && type.fits(text)) {
      return " t='b'><v>" + (text.equals("true") ? 1 : 0) + "</v>";
    } else if (type == Type.DATE && type.fits(text)) {
      long day = ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), LocalDate.parse(text));
      return " s='1'><v>" + day + "</v>";
    }
    return sharesStrings
        ? " t='s'><v>" + strings.computeIfAbsent(text, absent -> strings.size()) + "</v>"
        : " t='inlineStr'><is>" + text(text) + "</is>";
  }

  private static String text(String text) {
    return "<t xml:space='preserve'>" + xml(text) + "</t>";
  }

  private void addIndexes(List<String> sheets) {
    add("[Content_Types].xml", "<Types/>");
    add(
        "_rels/.rels",
        "<Relationships>" + relation("officeDocument", "xl/workbook") + "</Relationships>");
    add(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><sheets>%s</sheets></workbook>"
            .formatted(RELATIONS, each(sheets, "", "<sheet name='%s' r:id='%<s'/>"::formatted)));
    add(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + each(sheets, "", sheet -> relation("worksheet", sheet))
            + relation("styles", "styles")
            + relation("sharedStrings", "sharedStrings")
            + "</Relationships>");
    add(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    add(
        "xl/sharedStrings.xml",
        "<sst>" + each(strings.keySet(), "", text -> "<si>" + text(text) + "</si>") + "</sst>");
  }

  private static String relation(String type, String part) {
    return "<Relationship Id='%s' Target='%<s.xml' Type='%s/%s'/>".formatted(part, RELATIONS, type);
  }

  private void add(String name, String xml) {
    parts.put(name, xml.getBytes(UTF_8));
  }
}
