package io.graphws.xlsx;

import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.rows.Heading;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.rows.RowScan;
import io.graphws.loaders.rows.Table;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Limits;
import java.io.IOException;

/** One sheet as a table. It is a single stream of XML, so the caller reads it all. */
final class SheetTable implements Table {
  private static final int BLOCK_ROWS = 1 << 12;

  private final Input input;
  private final Archive archive;
  private final SharedStrings strings;
  private final SheetRows rows;
  private final SheetTop top;
  private final int width;
  private final Row row = new Row();

  /** What the rows have come to, which shared strings and padding make more than the XML. */
  private long expandedBytes;

  private boolean warnedOfRounding;

  private SheetTable(Archive archive, Input input) throws IOException {
    Workbook workbook = new Workbook(archive, input);
    String sheet = workbook.chooseSheet();
    this.input = input;
    this.archive = archive;
    this.strings = workbook.strings;
    this.rows = workbook.rows(sheet);
    input.findings.note("workbook, sheet " + BadLineException.quote(sheet));
    this.top = new SheetTop(rows, strings, input);
    this.width = top.heading.width();
    if (top.firstColumn > 0) {
      input.findings.note(Prose.count(top.firstColumn, "empty column") + " skipped");
    }
  }

  static SheetTable open(Input input) throws IOException {
    input.findings.countInRows();
    Archive archive = new Archive(input);
    try {
      return new SheetTable(archive, input);
    } catch (IOException | RuntimeException e) {
      archive.close();
      throw e;
    }
  }

  @Override
  public Heading heading() {
    return top.heading;
  }

  @Override
  public void read(RowScan scan) throws IOException {
    for (SheetRows.SheetRow sampled : top.data) {
      give(sampled, sampled.number() - 1, scan);
    }
    int block = 0;
    int before = 0;
    for (SheetRows.SheetRow next = rows.next(); next != null; next = rows.next()) {
      give(next, next.number() - 1 - before, scan);
      if (next.number() - before >= BLOCK_ROWS) {
        if (!scan.endBlock(block++, next.number() - before)) {
          return;
        }
        before = next.number();
      }
    }
    scan.endBlock(block, 0);
    warnOfMergedCells(scan);
  }

  private void give(SheetRows.SheetRow cells, int place, RowScan scan) throws IOException {
    // Beside a header's columns, cells are notes; without a header, they may be part of the row.
    boolean headed = top.heading.hasNames();
    row.clear(headed ? width : Math.max(width, SheetTop.end(cells) - top.firstColumn));
    expandedBytes += row.count();
    try {
      for (Cells.Cell cell : cells.cells()) {
        int column = cell.column() - top.firstColumn;
        if (column < 0 && !headed) {
          throw new BadLineException("there is a cell to the left of the table");
        } else if (column >= 0 && column < row.count()) {
          set(column, cell, cells.number(), scan);
        }
      }
      scan.row(row, place);
    } catch (BadLineException e) {
      scan.bad(place, e);
    }
    if (Limits.expandsTooFar(archive.packedBytes, expandedBytes)) {
      throw input.findings.malformed(
          0,
          "the cells come to more than the limit of "
              + Limits.EXPANSION
              + " times the workbook's size");
    }
  }

  private void set(int column, Cells.Cell cell, int number, RowScan scan) {
    boolean needed = scan.needs(column);
    if (needed && cell.doubt() == Cells.Doubt.UNCALCULATED) {
      throw new BadLineException(
          "the formula in column " + top.heading.nameOf(column) + " has no saved value",
          "open the workbook in a spreadsheet, recalculate it and save it");
    } else if (needed && cell.doubt() == Cells.Doubt.ROUNDED && !warnedOfRounding) {
      warnedOfRounding = true;
      input.findings.warn(
          Warning.Kind.ROUNDING,
          "row "
              + number
              + " has a number of more than the 15 digits that a spreadsheet keeps, so ids may have been changed or merged; store them as text");
    }
    // An unused cell still shows that a row isn't empty, or that it is the header again.
    boolean asHeader =
        top.heading.hasNames() && cell.length(strings) <= 3 * top.heading.nameOf(column).length();
    if (needed || asHeader) {
      row.set(column, cell.text(strings));
      row.setType(column, cell.type());
      expandedBytes += cell.length(strings);
    } else {
      row.setNested(column);
    }
  }

  private void warnOfMergedCells(RowScan scan) {
    rows.mergedDownTo.forEach(
        (sheetColumn, last) -> {
          int column = sheetColumn - top.firstColumn;
          if (column >= 0
              && scan.needs(column)
              && !top.data.isEmpty()
              && last > top.data.get(0).number()) {
            input.findings.warn(
                Warning.Kind.CONTENT,
                "column "
                    + top.heading.nameOf(column)
                    + " has cells merged over several rows, as down to row "
                    + last
                    + ", and only the first row of each has the value; unmerge and fill them");
          }
        });
  }

  /** Closing the archive closes its parts. */
  @Override
  public void close() throws IOException {
    archive.close();
  }
}
