package io.graphws.loaders.markup;

import io.graphws.loaders.spi.BadLineException;
import io.graphws.loaders.spi.Limits;
import io.graphws.loaders.spi.Reading;
import io.graphws.loaders.text.TextReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads GML: lists of keys and values, in which a graph is undirected unless it says otherwise. */
public final class GmlReader extends TextReader {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,7}|#x\\p{XDigit}{1,6}|quot|amp|lt|gt|apos);");

  private final Elements elements = new Elements(reading);
  private boolean directed;

  public GmlReader(InputStream text, Reading reading) {
    super(text, reading);
  }

  @Override
  protected void parse() throws IOException {
    reading.note("GML");
    int graphs = 0;
    while (hasMore()) {
      if (key().equals("graph") && opensList()) {
        if (++graphs > 1) {
          throw new BadLineException("a second graph starts here; give each a file of its own");
        }
        graph();
      } else {
        value();
      }
    }
    if (graphs == 0) {
      throw new BadLineException("there is no 'graph [' in the file");
    }
    elements.finish(directed, graphs);
    reading.declareDirected(directed);
  }

  private void graph() throws IOException {
    while (!closesList()) {
      long line = in.line();
      String key = key();
      if (key.equals("node") && opensList()) {
        Map<String, String> node = attributes();
        elements.node(node.get("id"), node, line);
      } else if (key.equals("edge") && opensList()) {
        Map<String, String> edge = attributes();
        edge.remove("id");
        // The direction may be declared after the edges, so it is settled at the end.
        elements.edge(edge.remove("source"), edge.remove("target"), true, edge, line);
      } else if (key.equals("directed")) {
        String value = value();
        if (!value.matches("[01]")) {
          throw new BadLineException(
              "directed must be 0 or 1, not " + BadLineException.quote(value));
        }
        directed = value.equals("1");
      } else {
        value();
      }
    }
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = new HashMap<>();
    while (!closesList()) {
      attributes.putIfAbsent(key(), value());
    }
    return attributes;
  }

  private boolean hasMore() {
    return findLine("#", true);
  }

  private boolean opensList() {
    return hasMore() && in.accept('[');
  }

  private boolean closesList() {
    if (!hasMore()) {
      throw new BadLineException("the file ends inside a list: a ']' is missing");
    }
    return in.accept(']');
  }

  private String key() {
    String key = bareWord();
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw new BadLineException(
          "expected a key, not " + BadLineException.quote(key.isEmpty() ? in.word() : key));
    }
    return key;
  }

  /** Returns a number or a string. A list is skipped, and gives an empty string. */
  private String value() {
    if (!opensList()) {
      return scalar();
    }
    for (int depth = 1; depth > 0; ) {
      if (closesList()) {
        depth--;
      } else {
        key();
        if (!opensList()) {
          scalar();
        } else if (++depth > Limits.NESTING) {
          throw Limits.tooDeep();
        }
      }
    }
    return "";
  }

  private String scalar() {
    if (!in.accept('"')) {
      String word = bareWord();
      if (word.isEmpty()) {
        throw new BadLineException("a key has no value");
      }
      return word;
    }
    String text = in.takeWhile(next -> next != '"');
    if (!in.accept('"')) {
      throw new BadLineException("a quote is never closed");
    }
    return ENTITY
        .matcher(text)
        .replaceAll(entity -> Matcher.quoteReplacement(decode(entity.group(1))));
  }

  private String bareWord() {
    return in.takeWhile(next -> next > ' ' && next != '[' && next != ']' && next != '"');
  }

  private static String decode(String entity) {
    if (!entity.startsWith("#")) {
      return Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">").getOrDefault(entity, "'");
    }
    int code =
        entity.startsWith("#x")
            ? Integer.parseInt(entity.substring(2), 16)
            : Integer.parseInt(entity.substring(1));
    if (code == 0
        || !Character.isValidCodePoint(code)
        || Character.getType(code) == Character.SURROGATE) {
      throw new BadLineException("&" + entity + "; is no character");
    }
    return Character.toString(code);
  }
}
