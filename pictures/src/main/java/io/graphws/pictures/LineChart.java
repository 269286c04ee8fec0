package io.graphws.pictures;

import static io.graphws.pictures.Charts.text;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/** Named lines over whole numbers, with values from 0 upwards, as SVG. */
public final class LineChart {
  private static final int LEFT = 70;
  private static final int RIGHT = 530;
  private static final int TOP = 50;
  private static final int BOTTOM = 370;
  private static final int INSET = 20;
  private static final int LEGEND = RIGHT + 20;
  private static final int LEAST_LABEL_GAP = 30;
  private static final int MOST_STEPS = 8;

  /** Lines that lie on each other still show through. */
  private static final List<String> DASHES = List.of("none", "9 4", "2 3", "9 3 2 3", "5 5");

  private final String title;
  private final String across;
  private final String upwards;
  private final Map<String, SortedMap<Integer, Double>> lines = new LinkedHashMap<>();
  private final SortedSet<Integer> positions = new TreeSet<>();
  private double greatest = 1;

  /** Takes the title, and the names of the horizontal and the vertical axis. */
  public LineChart(String title, String across, String upwards) {
    this.title = title;
    this.across = across;
    this.upwards = upwards;
  }

  public void add(String line, int position, double value) {
    lines.computeIfAbsent(line, name -> new TreeMap<>()).put(position, value);
    positions.add(position);
    greatest = Math.max(greatest, value);
  }

  public String toSvg() {
    BigDecimal step = step();
    int steps = (int) (greatest / step.doubleValue()) + 1;
    double ceiling = steps * step.doubleValue();
    StringBuilder body = new StringBuilder();
    for (int i = 0; i <= steps; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      long y = height(value.doubleValue(), ceiling);
      body.append(rule(LEFT, RIGHT, y, i == 0 ? "stroke='#555'" : "stroke='#ddd'"))
          .append(text(LEFT - 8, y + 4, "text-anchor='end'", value.toPlainString()));
    }
    labelAxes(body);
    int series = 0;
    for (Map.Entry<String, SortedMap<Integer, Double>> line : lines.entrySet()) {
      drawLine(line.getKey(), line.getValue(), series++, ceiling, body);
    }
    return Charts.page(title, LEGEND + 160, BOTTOM + 55, body);
  }

  /** Returns the gap between grid lines: 1, 2 or 5 times a power of ten. */
  private BigDecimal step() {
    for (int power = -1; ; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal step = BigDecimal.valueOf(digit, -power);
        if (greatest < MOST_STEPS * step.doubleValue()) {
          return step;
        }
      }
    }
  }

  private void labelAxes(StringBuilder body) {
    String centred = "text-anchor='middle'";
    long labelled = 0;
    for (int position : positions) {
      if (offset(position) - labelled >= LEAST_LABEL_GAP) {
        labelled = offset(position);
        body.append(text(labelled, BOTTOM + 18, centred, Integer.toString(position)));
      }
    }
    body.append(text((LEFT + RIGHT) / 2, BOTTOM + 42, centred, across))
        .append(text(-(TOP + BOTTOM) / 2, 22, centred + " transform='rotate(-90)'", upwards));
  }

  private void drawLine(
      String name, Map<Integer, Double> values, int series, double ceiling, StringBuilder body) {
    String colour = Charts.colour(series);
    String stroke =
        "stroke='%s' stroke-width='2' stroke-dasharray='%s'"
            .formatted(colour, DASHES.get(series % DASHES.size()));
    StringJoiner points = new StringJoiner(" ");
    values.forEach(
        (position, value) -> {
          long x = offset(position);
          long y = height(value, ceiling);
          points.add(x + "," + y);
          body.append(
              "<circle cx='%s' cy='%s' r='3.5' fill='%s'><title>%s</title></circle>\n"
                  .formatted(x, y, colour, Labels.xml(name + ": " + value)));
        });
    int row = TOP + 10 + 22 * series;
    body.append("<polyline points='%s' fill='none' %s/>\n".formatted(points, stroke))
        .append(rule(LEGEND, LEGEND + 36, row, stroke))
        .append(text(LEGEND + 44, row + 4, "", name));
  }

  private long offset(int position) {
    double span = Math.max(1, positions.last() - positions.first());
    double share = (position - positions.first()) / span;
    return LEFT + INSET + Math.round(share * (RIGHT - LEFT - 2 * INSET));
  }

  private static long height(double value, double ceiling) {
    return BOTTOM - Math.round((BOTTOM - TOP) * value / ceiling);
  }

  private static String rule(int from, int to, long y, String stroke) {
    return "<line x1='%s' x2='%s' y1='%s' y2='%s' %s/>\n".formatted(from, to, y, y, stroke);
  }
}
