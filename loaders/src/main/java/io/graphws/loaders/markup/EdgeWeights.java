package io.graphws.loaders.markup;

import static java.util.Objects.requireNonNullElse;

import io.graphws.loaders.WeightUse;
import io.graphws.loaders.io.WeightParser;
import io.graphws.loaders.spi.Reading;
import io.graphws.loaders.text.MixedEdges;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Picks each edge's weight from among its attributes, and judges the file's weights as a whole. */
final class EdgeWeights {
  private static final int OTHERS_SHOWN = 8;

  private final Reading reading;
  private final String wanted;
  private final WeightParser parser = new WeightParser(false);
  private final Set<String> otherNumbers = new TreeSet<>();
  private boolean found;
  private long firstWithout;

  EdgeWeights(Reading reading) {
    this.reading = reading;
    this.wanted = requireNonNullElse(reading.options.weightColumn, "weight");
  }

  /** Returns the weight of the edge on a line, or {@link MixedEdges#NO_WEIGHT}. */
  double of(Map<String, String> attributes, long line) {
    String value = attributes.get(wanted);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String name = attribute.getKey();
      if (name.equalsIgnoreCase(wanted)) {
        value = value != null ? value : attribute.getValue();
      } else if (otherNumbers.size() < OTHERS_SHOWN
          && !otherNumbers.contains(name)
          && WeightParser.isNumber(attribute.getValue().strip())) {
        otherNumbers.add(name);
      }
    }
    found |= value != null;
    firstWithout = value == null && firstWithout == 0 ? line : firstWithout;
    return value == null || !reading.wantsWeights() ? MixedEdges.NO_WEIGHT : parser.parse(value);
  }

  /** Call this after the last edge. {@code defaultsToOne} is whether the format itself says so. */
  void finish(boolean defaultsToOne) throws IOException {
    WeightUse use = reading.options.weights;
    String others = String.join(", ", otherNumbers);
    if (found) {
      reading.note("weights in attribute " + wanted + (reading.wantsWeights() ? "" : " not used"));
    } else if (firstWithout > 0 && reading.options.weightColumn != null) {
      throw reading.misused(
          "--weight-column: no edge has the attribute '"
              + wanted
              + "'"
              + (others.isEmpty() ? "" : "; those with numbers are " + others));
    } else if (use == WeightUse.REQUIRED && !others.isEmpty()) {
      throw reading.misused(
          "no edge attribute is named 'weight'; pick one with --weight-column: " + others);
    }
    if (found && firstWithout > 0 && !defaultsToOne && use == WeightUse.REQUIRED) {
      throw reading.malformed(firstWithout, "the weight is missing");
    } else if (found && firstWithout > 0 && !defaultsToOne && use == WeightUse.IF_PRESENT) {
      reading.warn("some edges, as on line " + firstWithout + ", have no weight, and were given 1");
    }
    if (use == WeightUse.IF_PRESENT && !others.isEmpty()) {
      reading.warn(
          "these edge attributes are not part of the graph: "
              + others
              + (found ? "" : " (--weight-column keeps one)"));
    }
  }
}
