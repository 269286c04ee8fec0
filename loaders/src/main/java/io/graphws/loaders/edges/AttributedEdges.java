package io.graphws.loaders.edges;

import io.graphws.graphs.EdgeBuffer;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.syntax.Limits;
import java.io.IOException;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a graph format joins the last step: it hands over each edge with its attributes, and the
 * user's choice of edges, weights and direction is applied. For one thread.
 */
public final class AttributedEdges {
  private final boolean keepVertices;
  private final Assembly assembly;
  private final Findings findings;
  private final String relation;
  private final EdgeBuffer keys;
  private final AttributeFilter filter;
  private final EdgeWeights weights;
  private final MixedEdges edges;
  private boolean isSet;

  /** Takes the attribute that says what kind of edge each is, or "" if the format has none. */
  public AttributedEdges(Input input, Assembly assembly, String relation) {
    this(input, assembly, relation, null);
  }

  /** Also takes whether what the user wrote is a short form of a relation. */
  public AttributedEdges(
      Input input,
      Assembly assembly,
      String relation,
      @Nullable BiPredicate<String, String> standsFor) {
    this.keepVertices = input.options.keepVertices;
    this.assembly = assembly;
    this.findings = input.findings;
    this.relation = relation;
    this.keys = assembly.builder.newBuffer();
    this.filter = new AttributeFilter(input, assembly.selection, relation, standsFor);
    this.weights = new EdgeWeights(input);
    this.edges = new MixedEdges(input, assembly);
  }

  /** Says that the edges are a set of statements, so that one made twice counts once. */
  public AttributedEdges asSet() {
    isSet = true;
    return this;
  }

  /** Says that the format gives an attribute as a number, rather than as text. */
  public void holdsNumbers(String attribute) {
    filter.holdsNumbers(attribute);
  }

  /** Adds a vertex that the file declares, and returns its key. */
  public int addVertex(String id) {
    int key = keys.key(Limits.checkId(id));
    keys.addVertex(key);
    return key;
  }

  /** Adds an edge if it is chosen, or throws {@code BadLineException} and keeps none of it. */
  public void add(
      String source, String target, boolean directed, Map<String, String> attributes, long line) {
    Limits.checkId(source);
    Limits.checkId(target);
    if (filter.keeps(attributes)) {
      double weight = weights.of(attributes, line);
      int from = keys.key(source);
      int to = keys.key(target);
      if (isSet && !assembly.isNewStatement(from, attributes.getOrDefault(relation, ""), to)) {
        findings.count(Counted.REPEATED_STATEMENTS, 1);
      } else {
        edges.add(from, to, weight, directed);
      }
    } else if (keepVertices) {
      addVertex(source);
      addVertex(target);
    }
  }

  /** Call this after the last edge. */
  public void finish(boolean directedIfEmpty) throws IOException {
    filter.finish();
    edges.finish(directedIfEmpty);
    weights.finish(false);
  }
}
