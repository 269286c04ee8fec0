package io.graphws.xlsx;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.graphws.loaders.ReadOptionException;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.syntax.BadLineException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sheets of a workbook, and what their cells need to be read. */
final class Workbook {
  private static final int SHEETS = 4096;

  final SharedStrings strings = new SharedStrings();
  final Dates dates;

  /** Whether the writer has left formulas to be worked out when the workbook is opened. */
  final boolean uncalculated;

  private final Archive archive;
  private final Input input;
  private final Map<String, String> partsBySheet = new LinkedHashMap<>();

  Workbook(Archive archive, Input input) throws IOException {
    this.archive = archive;
    this.input = input;
    String main =
        requireNonNullElse(find(archive.relations(""), "officeDocument"), "xl/workbook.xml");
    if (main.endsWith(".bin")) {
      throw input.findings.malformed(0, "this is an .xlsb workbook; save it as .xlsx");
    }
    Map<String, Archive.Relation> relations = archive.relations(main);
    boolean from1904 = false;
    boolean calculatesOnLoad = false;
    try (Xml xml = archive.openSmall(main)) {
      while (xml.nextElement()) {
        from1904 |= xml.is("workbookPr") && xml.isSet("date1904");
        calculatesOnLoad |= xml.is("calcPr") && xml.isSet("fullCalcOnLoad");
        if (xml.is("sheet") && holdsCells(xml, relations.get(xml.attribute("id")))) {
          addSheet(xml, relations.get(xml.attribute("id")));
        }
      }
    }
    if (partsBySheet.isEmpty()) {
      throw input.findings.malformed(0, "this is no workbook: it has no sheets");
    }
    this.uncalculated = calculatesOnLoad;
    this.dates = new Dates(from1904);
    String styles = find(relations, "styles");
    if (styles != null) {
      try (Xml xml = archive.openSmall(styles)) {
        dates.readStyles(xml);
      }
    }
    String shared = find(relations, "sharedStrings");
    if (shared != null) {
      strings.read(archive, shared, input);
    }
  }

  private static @Nullable String find(Map<String, Archive.Relation> relations, String type) {
    return relations.values().stream()
        .filter(relation -> relation.type().equals(type))
        .map(Archive.Relation::part)
        .findFirst()
        .orElse(null);
  }

  /** Charts, dialogs and macros are listed as sheets too, and a module of macros has no part. */
  private boolean holdsCells(Xml sheet, Archive.@Nullable Relation relation) {
    if (relation == null || !archive.has(relation.part())) {
      return !sheet.attribute("id").isEmpty() && !sheet.attribute("state").equals("veryHidden");
    }
    return !relation.type().matches("chartsheet|dialogsheet|xl(Intl)?Macrosheet");
  }

  private void addSheet(Xml xml, Archive.@Nullable Relation relation) throws IOException {
    if (partsBySheet.size() == SHEETS) {
      throw input.findings.malformed(
          0, "the workbook has more than the limit of " + SHEETS + " sheets");
    }
    if (relation == null
        || partsBySheet.values().stream().anyMatch(relation.part()::equalsIgnoreCase)
        || partsBySheet.put(xml.attribute("name"), relation.part()) != null) {
      throw xml.damaged();
    }
  }

  SheetRows rows(String sheet) throws IOException {
    return new SheetRows(
        archive.open(requireNonNull(partsBySheet.get(sheet))), this, input.findings);
  }

  /** Returns the sheet that the user names, or else the first that has rows. */
  String chooseSheet() throws IOException {
    List<String> sheets = List.copyOf(partsBySheet.keySet());
    String wanted = input.options.sheet;
    if (wanted != null) {
      return sheets.stream()
          .filter(sheets.contains(wanted) ? wanted::equals : wanted::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () ->
                  new ReadOptionException(
                      input.findings.file,
                      "--sheet: no sheet '" + wanted + "' among " + Prose.list(sheets),
                      wanted,
                      sheets));
    }
    List<String> filled = new ArrayList<>();
    for (String sheet : sheets) {
      try (SheetRows rows = rows(sheet)) {
        if (rows.next() != null) {
          filled.add(sheet);
        }
      }
    }
    if (filled.size() > 1) {
      input.findings.warn(
          Warning.Kind.CONTENT,
          "only the sheet "
              + BadLineException.quote(filled.get(0))
              + " was read; --sheet chooses among "
              + Prose.list(filled));
    }
    return (filled.isEmpty() ? sheets : filled).get(0);
  }
}
