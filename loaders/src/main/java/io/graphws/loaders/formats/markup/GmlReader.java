package io.graphws.loaders.formats.markup;

import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.formats.lines.TextReader;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Limits;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads GML: lists of keys and values, in which a graph is undirected unless it says otherwise. */
public final class GmlReader extends TextReader {
  private final Elements elements = new Elements(input, assembly);
  private final EdgeAttributes used = new EdgeAttributes(options);
  private boolean directed;
  private boolean edgesSayDirection;

  /** The direction that the first edge without its own was given. The graph may say it later. */
  private @Nullable Boolean assumed;

  public GmlReader(Input input, Assembly assembly) throws IOException {
    super(input, assembly);
  }

  @Override
  protected void parse() throws IOException {
    findings.note("GML");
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
    if (!edgesSayDirection) {
      assembly.declareDirected(directed);
    } else if (assumed != null && assumed != directed) {
      throw findings.malformed(
          0, "some edges have a direction of their own, so the graph's 'directed' must come first");
    }
  }

  private void graph() throws IOException {
    while (!closesList()) {
      long line = in.line();
      String key = key();
      if (key.equals("node") && opensList()) {
        Map<String, String> node = attributes(false);
        elements.node(node.get("id"), node, line);
      } else if (key.equals("edge") && opensList()) {
        Map<String, String> edge = attributes(true);
        edge.remove("id");
        elements.edge(edge.remove("source"), edge.remove("target"), isDirected(edge), edge, line);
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

  private boolean isDirected(Map<String, String> edge) {
    String own = edge.get("directed");
    if ("0".equals(own) || "1".equals(own)) {
      edgesSayDirection = true;
      if (!used.matters("directed")) {
        edge.remove("directed");
      }
      return "1".equals(own);
    }
    if (assumed == null) {
      assumed = directed;
    }
    return assumed;
  }

  private Map<String, String> attributes(boolean ofEdge) {
    Map<String, String> attributes = new HashMap<>();
    while (!closesList()) {
      String key = key();
      if (ofEdge && hasMore() && in.peek() != '"') {
        elements.holdsNumbers(key);
      }
      attributes.putIfAbsent(key, value());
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
    return GmlEntities.decode(text);
  }

  private String bareWord() {
    return in.takeWhile(next -> next > ' ' && next != '[' && next != ']' && next != '"');
  }
}
