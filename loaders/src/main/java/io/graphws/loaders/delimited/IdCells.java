package io.graphws.loaders.delimited;

import io.graphws.graphs.VertexIds;
import io.graphws.loaders.io.Bytes;
import io.graphws.loaders.io.TextOutput;
import io.graphws.loaders.io.WeightParser;
import io.graphws.loaders.spi.BadLineException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes ids as fields of delimited text, quoted wherever a reader could mistake them. */
public final class IdCells {
  public final VertexIds ids;

  private final char delimiter;
  private final boolean spreadsheet;
  private @Nullable String formula;

  public IdCells(VertexIds ids, char delimiter, boolean spreadsheet) {
    this.ids = ids;
    this.delimiter = delimiter;
    this.spreadsheet = spreadsheet;
  }

  public void write(int vertex, TextOutput out) {
    if (ids.isNumeric()) {
      out.integer(ids.number(vertex));
      return;
    }
    byte[] id = ids.utf8(vertex);
    if (delimiter != Row.BLANKS
        && "=+-@\t\r".indexOf(id[0]) >= 0
        && !WeightParser.isNumber(ids.text(vertex))) {
      if (spreadsheet) {
        writeQuoted("'" + ids.text(vertex), out);
        return;
      }
      formula = formula == null ? ids.text(vertex) : formula;
    }
    if (needsQuotes(id)) {
      writeQuoted(ids.text(vertex), out);
    } else {
      out.bytes(id);
    }
  }

  private static void writeQuoted(String id, TextOutput out) {
    out.ascii('"').text(id.replace("\"", "\"\"")).ascii('"');
  }

  private boolean needsQuotes(byte[] id) {
    boolean needed =
        Bytes.isCommentMark(id[0]) || Bytes.isBlank(id[0]) || Bytes.isBlank(id[id.length - 1]);
    // At the start of a bare list, these could pass for another format or a byte-order mark.
    needed |= delimiter == Row.BLANKS && "*<{[/\357".indexOf(Byte.toUnsignedInt(id[0])) >= 0;
    for (byte character : id) {
      needed |= character == delimiter || character == '"' || Bytes.isLineEnd(character);
      // With no header to show the delimiter, an id must not suggest another.
      needed |= delimiter == Row.BLANKS && "\t,;|".indexOf(character) >= 0;
    }
    return needed;
  }

  public List<String> warnings() {
    return formula == null
        ? List.of()
        : List.of(
            "a spreadsheet would run the id "
                + BadLineException.quote(formula)
                + " as a formula; --spreadsheet writes such ids as text");
  }
}
