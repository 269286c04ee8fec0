package io.graphws.pictures;

import io.graphws.pictures.Layout.Box;
import io.graphws.pictures.Layout.Point;
import io.graphws.pictures.Layout.Route;
import io.graphws.pictures.Picture.Edge;
import io.graphws.pictures.Picture.Member;
import io.graphws.pictures.Picture.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws a picture as SVG. The script of {@link Page} reads the graph back from these elements. */
final class Svg {
  static final String STYLE = Resources.text("picture.css");

  private static final int ARROW_LENGTH = 8;

  /** From the middle of a line of text down to its baseline. */
  private static final int BASELINE = 4;

  private static final int RING_GAP = 3;
  private static final int TOOLTIP_MEMBERS = 20;

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  static String of(Picture picture, Layout layout) {
    Legend legend = new Legend(picture, layout);
    int width = Math.max(layout.width(), legend.width());
    int height = layout.height() + legend.height();
    Svg svg = new Svg();
    svg.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + width + " " + height,
        "class",
        picture.directed() ? "directed" : "undirected",
        "aria-label",
        picture.title());
    svg.out.append("\n<style>").append(STYLE).append("</style>\n");
    svg.empty("rect", "class", "paper", "width", width, "height", height, "rx", 6);
    svg.open("g", "id", "graph");
    svg.out.append('\n');
    for (int i = 0; i < picture.edges().size(); i++) {
      svg.edge(picture.edges().get(i), layout.routes().get(i), picture.directed());
    }
    for (int i = 0; i < picture.vertices().size(); i++) {
      svg.vertex(picture.vertices().get(i), layout.boxes().get(i), layout.captions().get(i));
    }
    svg.close("g");
    svg.legend(legend, layout.height());
    svg.close("svg");
    return svg.out.toString();
  }

  private void edge(Edge edge, Route route, boolean directed) {
    open(
        "g",
        "class",
        edge.onCycle() ? "edge cycle" : "edge",
        "data-source",
        edge.source(),
        "data-target",
        edge.target());
    List<Point> points = route.points();
    Point tip = points.get(points.size() - 1);
    Point before = points.stream().filter(point -> !point.equals(tip)).reduce(tip, (a, b) -> b);
    boolean loop = edge.source() == edge.target();
    // A loop meets its box from above, and any other edge from the side.
    int across = loop ? 0 : Integer.signum(tip.x() - before.x());
    int down = loop ? 1 : 0;
    int length = directed ? ARROW_LENGTH : 0;
    Point base = new Point(tip.x() - across * length, tip.y() - down * length);
    empty("path", "d", loop ? loop(points, base) : curve(points, base));
    if (directed) {
      Point left = new Point(base.x() - 3 * down, base.y() - 3 * across);
      Point right = new Point(base.x() + 3 * down, base.y() + 3 * across);
      empty("polygon", "points", at(tip) + at(left) + at(right).stripTrailing());
    }
    if (route.weight() != null && edge.weight() != null) {
      rect(route.weight(), "class", "paper");
      text(route.weight().centre(), edge.weight());
    }
    close("g");
  }

  /** Joins points by curves that are level at both ends, and so stay between the layers. */
  private static String curve(List<Point> points, Point end) {
    StringBuilder path = new StringBuilder("M").append(at(points.get(0)));
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = i == points.size() - 1 ? end : points.get(i);
      int middle = (from.x() + to.x()) / 2;
      path.append(
              from.y() == to.y()
                  ? "L"
                  : "C" + at(new Point(middle, from.y())) + at(new Point(middle, to.y())))
          .append(at(to));
    }
    return path.toString().stripTrailing();
  }

  private static String loop(List<Point> points, Point end) {
    Point start = points.get(0);
    int top = points.stream().mapToInt(Point::y).min().orElseThrow() - ARROW_LENGTH;
    int bulge = ARROW_LENGTH * Integer.signum(start.x() - end.x());
    String controls = at(new Point(start.x() + bulge, top)) + at(new Point(end.x(), top));
    return "M" + at(start) + "C" + controls + at(end).stripTrailing();
  }

  private static String at(Point point) {
    return point.x() + "," + point.y() + " ";
  }

  private void vertex(Vertex vertex, Box box, String caption) {
    Look look = Look.of(vertex);
    open(
        "g",
        "class",
        "vertex" + look.classes(),
        "data-id",
        vertex.id(),
        "data-label",
        vertex.label());
    out.append("<title>");
    out.append(tooltip(vertex).stream().map(Labels::xml).collect(Collectors.joining("\n")));
    out.append("</title>");
    shape(look, box);
    text(box.centre(), caption);
    close("g");
  }

  private static List<String> tooltip(Vertex vertex) {
    if (!vertex.isMerged()) {
      return vertex.isNamed() ? List.of(vertex.label(), vertex.id()) : List.of(vertex.id());
    }
    List<Member> members = vertex.members();
    List<String> lines = new ArrayList<>();
    lines.add(String.format(Locale.ROOT, "%,d vertices, merged:", members.size()));
    for (Member member : members.subList(0, Math.min(members.size(), TOOLTIP_MEMBERS))) {
      String id = member.id();
      lines.add(member.label().equals(id) ? id : member.label() + " (" + id + ")");
    }
    if (members.size() > TOOLTIP_MEMBERS) {
      lines.add("…");
    }
    return lines;
  }

  private void shape(Look look, Box box) {
    if (look.group() == Picture.ALONE) {
      rect(box, "class", "box", "rx", 5);
    } else {
      rect(box, "class", "box", "rx", 5, "fill", Picture.colour(look.group()));
    }
    if (look.hasRing()) {
      Box ring =
          new Box(
              box.x() + RING_GAP,
              box.y() + RING_GAP,
              box.width() - 2 * RING_GAP,
              box.height() - 2 * RING_GAP);
      rect(ring, "class", "ring", "rx", 3);
    }
  }

  private void legend(Legend legend, int top) {
    open("g", "id", "legend", "transform", "translate(0 " + top + ")");
    for (Legend.Key key : legend.keys()) {
      open("g", "class", "key" + (key.sample() == null ? "" : key.sample().classes()));
      if (key.sample() != null) {
        shape(key.sample(), key.swatch());
      }
      text(key.captionStart(), key.caption());
      close("g");
    }
    close("g");
  }

  private void rect(Box box, Object... attributes) {
    out.append("<rect");
    attributes("x", box.x(), "y", box.y(), "width", box.width(), "height", box.height());
    attributes(attributes);
    out.append("/>");
  }

  private void text(Point anchor, String text) {
    open("text", "x", anchor.x(), "y", anchor.y() + BASELINE);
    out.append(Labels.xml(text)).append("</text>");
  }

  private void open(String element, Object... attributes) {
    out.append('<').append(element);
    attributes(attributes);
    out.append('>');
  }

  private void empty(String element, Object... attributes) {
    out.append('<').append(element);
    attributes(attributes);
    out.append("/>");
  }

  private void close(String element) {
    out.append("</").append(element).append(">\n");
  }

  /** Takes names and values in turn, and escapes every value. */
  private void attributes(Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      out.append(' ').append(pairs[i]).append("=\"");
      out.append(Labels.xml(pairs[i + 1].toString())).append('"');
    }
  }
}
