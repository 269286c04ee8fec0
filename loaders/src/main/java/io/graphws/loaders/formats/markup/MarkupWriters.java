package io.graphws.loaders.formats.markup;

import io.graphws.graphs.Graph;
import io.graphws.loaders.write.Groups;
import io.graphws.loaders.write.TextOutput;
import io.graphws.loaders.write.Writing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writers of GraphML and DOT. An id that a format can't hold is refused, never altered. */
public final class MarkupWriters {
  /** In a DOT string, an odd run of backslashes would swallow a quote or a line end. */
  private static final Pattern UNQUOTABLE =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\(?:[\"\\r\\n]|\\z)");

  /** Pale enough for black labels. */
  private static final List<String> PALETTE =
      List.of(
          "9ecbf0", "f7c48a", "a8dca0", "f3a6a6", "c9b6e8", "f2e58c", "93dcd4", "f0b4dc", "d2bba0",
          "cfcfcf");

  private MarkupWriters() {}

  public static void graphml(Writing writing) {
    Graph graph = writing.graph;
    TextOutput out = writing.out;
    out.text(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    if (graph.isWeighted()) {
      out.text("  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n");
    }
    Groups groups = writing.groups;
    if (groups != null) {
      out.text(
          "  <key id=\"group\" for=\"node\" attr.name=\""
              + groups.name()
              + "\" attr.type=\"string\"/>\n");
    }
    if (writing.names != null) {
      out.text("  <key id=\"label\" for=\"node\" attr.name=\"label\" attr.type=\"string\"/>\n");
    }
    out.text("  <graph edgedefault=\"" + (graph.isDirected() ? "" : "un") + "directed\">\n");
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      String id = graph.id(vertex);
      String data =
          groups == null ? "" : data("group", graph.id(groups.labels().applyAsInt(vertex)));
      if (writing.names != null) {
        data += data("label", writing.names.apply(id));
      }
      out.text(
          "    <node id=\"" + xml(id) + (data.isEmpty() ? "\"/>\n" : "\">" + data + "</node>\n"));
    }
    writing.forEachEdge(
        (source, target, weight) -> {
          out.text(
              "    <edge source=\""
                  + xml(graph.id(source))
                  + "\" target=\""
                  + xml(graph.id(target)));
          if (graph.isWeighted()) {
            out.text("\"><data key=\"weight\">").real(weight).text("</data></edge>\n");
          } else {
            out.text("\"/>\n");
          }
        });
    out.text("  </graph>\n</graphml>\n");
  }

  private static String data(String key, String text) {
    return "<data key=\"" + key + "\">" + xml(text) + "</data>";
  }

  /** The JDK's writer leaves tabs and line ends raw, and a parser would turn them into spaces. */
  private static String xml(String id) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < id.length(); i++) {
      char next = id.charAt(i);
      if ("&<>\"\t\n\r".indexOf(next) >= 0) {
        escaped.append("&#").append((int) next).append(';');
      } else if (next < ' ' || next >= 0xFFFE) {
        throw Writing.cannotHold("XML", id);
      } else {
        escaped.append(next);
      }
    }
    return escaped.toString();
  }

  public static void dot(Writing writing) {
    Graph graph = writing.graph;
    TextOutput out = writing.out.text(graph.isDirected() ? "digraph {\n" : "graph {\n");
    Groups groups = writing.groups;
    Map<Integer, String> colours = new HashMap<>();
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      String id = graph.id(vertex);
      out.text("  " + dotId(id));
      // Graphviz takes a backslash for an escape, and a name that starts with % for one of its own.
      boolean misdrawn = id.indexOf('\\') >= 0 || id.startsWith("%");
      String name = writing.names == null ? id : writing.names.apply(id);
      boolean labelled = misdrawn || !name.equals(id);
      String drawn = labelled ? "label=" + dotId(dotLabel(name)) : "";
      if (groups != null) {
        int label = groups.labels().applyAsInt(vertex);
        colours.putIfAbsent(label, PALETTE.get(colours.size() % PALETTE.size()));
        // Gephi loads nothing after a "node [...]" default, and colours by "color" alone.
        out.text(
            " [\""
                + groups.name()
                + "\"="
                + dotId(graph.id(label))
                + ", style=filled, color=\"#"
                + colours.get(label)
                + (labelled ? "\", " + drawn + "]" : "\"]"));
      } else if (labelled) {
        out.text(" [" + drawn + "]");
      }
      out.text(";\n");
    }
    String attribute = " [" + weightAttribute(writing) + "=\"";
    writing.forEachEdge(
        (source, target, weight) -> {
          out.text(
              "  "
                  + dotId(graph.id(source))
                  + (graph.isDirected() ? " -> " : " -- ")
                  + dotId(graph.id(target)));
          (graph.isWeighted() ? out.text(attribute).real(weight).text("\"]") : out).text(";\n");
        });
    out.text("}\n");
  }

  /**
   * To Graphviz, "weight" is how hard to pull an edge straight. It adds those up in 32 bits, and
   * crashes if they overflow. It knows no "Weight", which graphws reads all the same.
   */
  private static String weightAttribute(Writing writing) {
    double[] greatestAndTotal = new double[2];
    writing.graph.forEachEdge(
        (source, target, weight) -> {
          greatestAndTotal[0] = Math.max(greatestAndTotal[0], Math.abs(weight));
          greatestAndTotal[1] += Math.abs(weight);
          return writing.graph.isWeighted();
        });
    if (greatestAndTotal[0] <= 1e3 || greatestAndTotal[1] <= 1e7) {
      return "weight";
    }
    writing.warn(
        "the weights are in the attribute 'Weight', since Graphviz can't lay out a 'weight' so large");
    return "Weight";
  }

  /** Returns the label that Graphviz draws as the given text. */
  static String dotLabel(String text) {
    return text.replace("\\", "\\\\").replace("&", "&amp;");
  }

  private static String dotId(String id) {
    if (id.indexOf('\0') >= 0) {
      throw Writing.cannotHold("DOT", id);
    }
    if (id.indexOf('\\') < 0 || !UNQUOTABLE.matcher(id).find()) {
      return '"' + id.replace("\"", "\\\"") + '"';
    }
    if (id.contains("<") || id.contains(">")) {
      throw Writing.cannotHold("DOT", id);
    }
    return '<' + id + '>';
  }
}
