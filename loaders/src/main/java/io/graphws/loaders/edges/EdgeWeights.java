package io.graphws.loaders.edges;

import static java.util.Objects.requireNonNullElse;

import io.graphws.loaders.WeightUse;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Numbers;
import io.graphws.loaders.syntax.WeightParser;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Picks each edge's weight from among its attributes, and judges the file's weights as a whole. */
public final class EdgeWeights {
  private static final int OTHERS_SHOWN = 8;

  private final ReadOptions options;
  private final Findings findings;
  private final String wanted;
  private final WeightParser parser = new WeightParser(null, false);
  private final Set<String> otherNumbers = new HashSet<>();
  private boolean found;
  private long firstWithout;

  public EdgeWeights(Input input) {
    this.options = input.options;
    this.findings = input.findings;
    this.wanted = requireNonNullElse(options.weightColumn, "weight");
  }

  /** Returns the weight of the edge on a line, or {@link MixedEdges#NO_WEIGHT}. */
  public double of(Map<String, String> attributes, long line) {
    String value = attributes.get(wanted);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      String name = attribute.getKey();
      if (name.equalsIgnoreCase(wanted)) {
        value = value != null ? value : attribute.getValue();
      } else if (otherNumbers.size() < OTHERS_SHOWN
          && !otherNumbers.contains(name)
          && Numbers.isNumber(attribute.getValue().strip())) {
        otherNumbers.add(name);
      }
    }
    value = value != null && value.isBlank() ? null : value;
    found |= value != null;
    firstWithout = value == null && firstWithout == 0 ? line : firstWithout;
    try {
      return value == null || !options.wantsWeights() ? MixedEdges.NO_WEIGHT : parser.parse(value);
    } catch (BadLineException e) {
      return findings.badWeight(e);
    }
  }

  /** Call this after the last edge. {@code defaultsToOne} is whether the format itself says so. */
  public void finish(boolean defaultsToOne) throws IOException {
    WeightUse use = options.weights;
    String others = String.join(", ", new TreeSet<>(otherNumbers));
    if (found) {
      findings.note("weights in attribute " + wanted + (options.wantsWeights() ? "" : " not used"));
    } else if (firstWithout > 0 && options.weightColumn != null) {
      throw findings.misused(
          "--weight-column: no edge has the attribute '"
              + wanted
              + "'"
              + (others.isEmpty() ? "" : "; those with numbers are " + others));
    } else if (use == WeightUse.REQUIRED && !others.isEmpty()) {
      throw findings.misused(
          "no edge attribute is named 'weight'; pick one with --weight-column: " + others);
    }
    if (found && firstWithout > 0 && !defaultsToOne && use == WeightUse.REQUIRED) {
      throw findings.malformed(firstWithout, "the weight is missing");
    } else if (found && firstWithout > 0 && !defaultsToOne && use == WeightUse.IF_PRESENT) {
      warnOfMissing(firstWithout, findings);
    }
    if (parser.hasRounded()) {
      warnOfRounding(findings);
    }
    if (use == WeightUse.IF_PRESENT && !options.carriesWeights && !others.isEmpty()) {
      findings.warn(
          Warning.Kind.WEIGHTS,
          "these edge attributes are not part of the graph: "
              + others
              + (found ? "" : " (--weight-column keeps one)"));
    }
  }

  public static void warnOfMissing(long line, Findings findings) {
    findings.warn(
        Warning.Kind.WEIGHTS,
        "some edges, as on " + findings.place(line) + ", have no weight, and were given 1");
  }

  public static void warnOfRounding(Findings findings) {
    findings.warn(
        Warning.Kind.WEIGHTS,
        "some weights were rounded to the 16 digits or so of a double, so those that differ only in later digits count as equal");
  }
}
