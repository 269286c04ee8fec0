package io.graphws.loaders.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.loaders.syntax.Bytes;
import io.graphws.loaders.write.TextOutput;
import io.graphws.loaders.write.Writing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes ids as fields of delimited text, quoted wherever a reader could mistake them. */
final class DelimitedCells implements TextCells {
  private final char delimiter;
  private final boolean spreadsheet;
  private @Nullable String formula;

  DelimitedCells(char delimiter, boolean spreadsheet) {
    this.delimiter = delimiter;
    this.spreadsheet = spreadsheet;
  }

  @Override
  public void absent(TextOutput out) {}

  @Override
  public void integerId(long id, TextOutput out) {
    out.integer(id);
  }

  @Override
  public void text(byte[] id, TextOutput out) {
    if (id.length == 0) {
      return;
    }
    boolean plain = delimiter != ' ' && Bytes.isPrintableAsciiWithout(id, delimiter, '"', '\n');
    if (!plain && Bytes.contains(id, id.length, '\0')) {
      throw Writing.cannotHold("delimited text", new String(id, UTF_8));
    }
    if (delimiter != ' '
        && Formulas.STARTS.indexOf(id[0]) >= 0
        && Formulas.isFormula(new String(id, UTF_8))) {
      if (spreadsheet) {
        writeQuoted(Formulas.disarmed(new String(id, UTF_8)), out);
        return;
      }
      formula = formula == null ? new String(id, UTF_8) : formula;
    }
    if (needsQuotes(id, plain)) {
      writeQuoted(new String(id, UTF_8), out);
    } else {
      out.bytes(id);
    }
  }

  private static void writeQuoted(String id, TextOutput out) {
    out.ascii('"').text(id.replace("\"", "\"\"")).ascii('"');
  }

  private boolean needsQuotes(byte[] id, boolean plain) {
    boolean needed =
        Bytes.isCommentMark(id[0]) || Bytes.isBlank(id[0]) || Bytes.isBlank(id[id.length - 1]);
    // At the start of a bare list, these could pass for another format or a byte-order mark.
    needed |= delimiter == ' ' && "*<{[/\357".indexOf(Byte.toUnsignedInt(id[0])) >= 0;
    if (plain) {
      return needed;
    }
    for (byte character : id) {
      needed |= character == delimiter || character == '"' || Bytes.isLineEnd(character);
      // With no header to show the delimiter, an id must not suggest another.
      needed |= delimiter == ' ' && "\t,;|".indexOf(character) >= 0;
    }
    return needed;
  }

  @Override
  public List<String> warnings() {
    return formula == null ? List.of() : List.of(Formulas.warning(formula));
  }
}
