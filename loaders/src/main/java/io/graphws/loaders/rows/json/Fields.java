package io.graphws.loaders.rows.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.graphws.loaders.rows.Row;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The fields of one row, in the order written. An object inside it is followed by its own fields,
 * as {@code a.b}. It is reused from row to row.
 */
final class Fields {
  /** The most values in a row, with the items of its lists. */
  private static final int VALUES = 1 << 19;

  /** An object whose path is longer gives no columns, since each would repeat the path. */
  private static final int PATH_LENGTH = 256;

  enum Kind {
    NULL,
    VALUE,
    LIST,
    OBJECT,
    /** An array that holds more than values. */
    NESTED
  }

  /** Its texts are {@code texts[from, until)}. In a row that is an array, its key is empty. */
  record Field(String key, Kind kind, Row.Type type, int from, int until) {}

  private final List<Field> fields = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private boolean keyed;
  private long length;

  /** Whether the field being read has had no value but numbers. */
  private boolean numeric;

  /** Reads the row that the parser is at, or throws {@link BadLineException} from within it. */
  void read(JsonParser parser) throws IOException {
    fields.clear();
    texts.clear();
    length = 0;
    keyed = parser.hasToken(JsonToken.START_OBJECT);
    if (keyed) {
      members(parser, "");
    } else if (parser.hasToken(JsonToken.START_ARRAY)) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        field(parser, "");
      }
    } else {
      throw new BadLineException("expected an object or an array as a row");
    }
  }

  boolean isKeyed() {
    return keyed;
  }

  List<Field> all() {
    return fields;
  }

  void copy(Field field, Row row, int column) {
    row.setType(column, field.type());
    if (field.kind() == Kind.VALUE) {
      row.set(column, texts.get(field.from()));
    } else if (field.kind() == Kind.LIST) {
      for (String item : texts.subList(field.from(), field.until())) {
        row.addItem(column, item);
      }
    } else if (field.kind() != Kind.NULL) {
      row.setNested(column);
    }
  }

  private void members(JsonParser parser, String path) throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      field(parser, path.isEmpty() ? key : path + key);
    }
  }

  private void field(JsonParser parser, String key) throws IOException {
    if (fields.size() == Limits.COLUMNS) {
      throw new BadLineException(
          "the row has more than the limit of " + Limits.COLUMNS + " fields");
    }
    charge(key);
    int from = texts.size();
    numeric = true;
    Kind kind =
        parser.hasToken(JsonToken.START_OBJECT)
            ? Kind.OBJECT
            : parser.hasToken(JsonToken.START_ARRAY) ? items(parser) : value(parser);
    fields.add(new Field(key, kind, numeric ? Row.Type.REAL : Row.Type.TEXT, from, texts.size()));
    if (kind == Kind.OBJECT && keyed && key.length() < PATH_LENGTH) {
      members(parser, key + ".");
    } else {
      parser.skipChildren();
    }
  }

  private Kind items(JsonParser parser) throws IOException {
    Kind kind = Kind.LIST;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (parser.currentToken().isStructStart()) {
        kind = Kind.NESTED;
        parser.skipChildren();
      } else {
        value(parser);
      }
    }
    return kind;
  }

  private Kind value(JsonParser parser) throws IOException {
    String text = Json.scalar(parser);
    if (text == null) {
      return Kind.NULL;
    } else if (texts.size() == VALUES) {
      throw new BadLineException("the row has more than the limit of " + VALUES + " values");
    }
    charge(text);
    texts.add(text);
    numeric &= parser.currentToken().isNumeric();
    return Kind.VALUE;
  }

  private void charge(String text) {
    length += text.length();
    if (length > Limits.ROW_BYTES) {
      throw tooLong();
    }
  }

  static BadLineException tooLong() {
    return new BadLineException("the row is longer than the limit of 16 MiB");
  }
}
