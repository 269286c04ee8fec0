package io.graphws.pictures;

import static io.graphws.pictures.Charts.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Horizontal bars in labelled groups, as SVG. */
public final class BarChart {
  private static final int LABELS = 150;
  private static final int BARS = 440;
  private static final int WIDTH = LABELS + BARS + 90;
  private static final int ROW = 20;

  private final String title;
  private final Map<String, List<Bar>> groups = new LinkedHashMap<>();

  private record Bar(String label, double value, String caption) {}

  public BarChart(String title) {
    this.title = title;
  }

  public void add(String group, String label, double value, String caption) {
    groups.computeIfAbsent(group, name -> new ArrayList<>()).add(new Bar(label, value, caption));
  }

  public String toSvg() {
    double greatest =
        groups.values().stream().flatMap(List::stream).mapToDouble(Bar::value).max().orElse(0);
    StringBuilder body = new StringBuilder();
    int top = 30;
    for (Map.Entry<String, List<Bar>> group : groups.entrySet()) {
      top += ROW + 8;
      body.append(text(10, top - 6, "font-weight='bold'", group.getKey()));
      for (int i = 0; i < group.getValue().size(); i++, top += ROW) {
        Bar bar = group.getValue().get(i);
        long length = Math.max(1, Math.round(BARS * bar.value() / greatest));
        body.append(text(LABELS - 8, top + 13, "text-anchor='end'", bar.label()))
            .append(
                "<rect x='"
                    + LABELS
                    + "' y='"
                    + top
                    + "' width='"
                    + length
                    + "' height='16' fill='"
                    + Charts.colour(i)
                    + "'/>\n")
            .append(text(LABELS + length + 6, top + 13, "", bar.caption()));
      }
    }
    return Charts.page(title, WIDTH, top + 10, body);
  }
}
