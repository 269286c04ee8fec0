package io.graphws.pictures;

import io.graphws.pictures.Picture.Edge;
import io.graphws.pictures.Picture.Vertex;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a picture as a Mermaid flowchart, which is laid out where it is shown. */
final class Mermaid {
  /** Mermaid's {@code maxEdges} and {@code maxTextSize}, which a diagram can't raise for itself. */
  private static final int MAX_EDGES = 500;

  private static final int MAX_CHARACTERS = 50_000;

  /**
   * A label passes through Mermaid's grammar, Markdown and HTML. So it keeps only letters, digits,
   * and the punctuation of ordinary ids where that means nothing to any of them.
   */
  private static final Pattern UNSAFE =
      Pattern.compile(
          "[^\\p{L}\\p{M}\\p{N} ./,-]"
              + "|^[ -]| $|(?<= ) " // lists, rules and spaces that would collapse
              + "|\\.(?= |$)|(?<=(?i:www))\\." // numbered lists and links
              + "|(?<=direction) "); // a statement, even between quotes

  private static final String CYCLE_STROKE = "stroke:#d9600f,stroke-width:2px";

  private final Picture picture;
  private final StringBuilder out = new StringBuilder("flowchart LR\n");

  private Mermaid(Picture picture) {
    this.picture = picture;
  }

  static String of(Picture picture, Consumer<String> warnings) {
    String text = new Mermaid(picture).write();
    if (picture.edges().size() > MAX_EDGES || text.length() > MAX_CHARACTERS) {
      warnings.accept(
          "GitHub shows Mermaid of up to "
              + MAX_EDGES
              + " edges and "
              + MAX_CHARACTERS
              + " characters, and this has "
              + picture.edges().size()
              + " and "
              + text.length()
              + "; write .svg, or pick a part with 'graphws subgraph'");
    }
    return text;
  }

  /** Nodes are called by number, since an id could be a keyword such as {@code end}. */
  private String write() {
    List<Vertex> vertices = picture.vertices();
    List<String> captions = Captions.whole(vertices);
    for (int i = 0; i < vertices.size(); i++) {
      String label = quoted(captions.get(i));
      line("v" + i + (vertices.get(i).isTarget() ? "[[" + label + "]]" : "(" + label + ")"));
    }
    List<Edge> edges = picture.edges();
    for (Edge edge : edges) {
      String weight = edge.weight() == null ? "" : "|" + quoted(edge.weight()) + "|";
      line(
          "v"
              + edge.source()
              + (picture.directed() ? " -->" : " ---")
              + weight
              + " v"
              + edge.target());
    }
    String onCycles = places("", edges.size(), i -> edges.get(i).onCycle());
    if (!onCycles.isEmpty()) {
      line("linkStyle " + onCycles + " " + CYCLE_STROKE);
    }
    style("cycle", CYCLE_STROKE, Vertex::onCycle);
    style("merged", CYCLE_STROKE + ",stroke-dasharray:6 3", Vertex::isMerged);
    style("source", "fill:#0b62c4,color:#fff", Vertex::isSource);
    style("target", "fill:#17753a,color:#fff", vertex -> vertex.isTarget() && !vertex.isSource());
    for (int i = 0; i < picture.groups().size(); i++) {
      int group = i;
      style(
          "group" + i,
          "fill:" + Picture.colour(i) + ",color:#1f2328",
          vertex -> vertex.group() == group);
    }
    return out.toString();
  }

  private void style(String name, String style, Predicate<Vertex> isMember) {
    List<Vertex> vertices = picture.vertices();
    String members = places("v", vertices.size(), i -> isMember.test(vertices.get(i)));
    if (!members.isEmpty()) {
      line("classDef " + name + " " + style);
      line("class " + members + " " + name);
    }
  }

  private static String places(String prefix, int count, IntPredicate isChosen) {
    return IntStream.range(0, count)
        .filter(isChosen)
        .mapToObj(i -> prefix + i)
        .collect(Collectors.joining(","));
  }

  private void line(String statement) {
    out.append("  ").append(statement).append('\n');
  }

  private static String quoted(String text) {
    String shown = text.isEmpty() ? " " : Labels.visible(text); // Mermaid refuses an empty label
    // Mermaid uses these two pairs for codes of its own, so a word joiner must part them.
    shown = shown.replace("ﬂ°", "ﬂ\u2060°").replace("¶ß", "¶\u2060ß");
    return '"'
        + UNSAFE.matcher(shown).replaceAll(found -> "#" + found.group().codePointAt(0) + ";")
        + '"';
  }
}
