package io.graphws.cli.differential;

import static io.graphws.cli.differential.Markup.each;
import static io.graphws.cli.differential.Markup.json;

import io.graphws.cli.differential.Table.Type;
import java.util.List;
import java.util.StringJoiner;

/** Writes a table as lines of objects or of arrays, or as one array of objects. */
final class JsonLines {
  private JsonLines() {}

  static Input write(Table table, Dice dice) {
    String shape = dice.word("objects objects objects sparse arrays document");
    String rows =
        each(table.rows(), shape.equals("document") ? ",\n" : "\n", row -> row(table, row, shape));
    return shape.equals("document")
        ? Input.text("json", "[" + rows + "]")
        : Input.text("jsonl", rows + dice.pick("\n", "\n", "\r\n", ""));
  }

  private static String row(Table table, List<String> row, String shape) {
    boolean keyed = !shape.equals("arrays");
    StringJoiner cells = new StringJoiner(",", keyed ? "{" : "[", keyed ? "}" : "]");
    for (int i = 0; i < row.size(); i++) {
      String key = i < table.columns().size() ? json(table.names().get(i)) + ":" : "";
      if (!(shape.equals("sparse") && row.get(i).isEmpty())) {
        cells.add((keyed ? key : "") + value(table.type(i), row.get(i)));
      }
    }
    return cells.toString();
  }

  private static String value(Type type, String cell) {
    if (cell.isEmpty()) {
      return "null";
    } else if (type == Type.LIST) {
      return "[" + each(List.of(cell.split("\\+")), ",", Markup::json) + "]";
    }
    return (type.isNumber() || type == Type.BOOLEAN) && type.fits(cell) ? cell : json(cell);
  }
}
