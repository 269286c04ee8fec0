package io.graphws.pictures;

import io.graphws.algorithms.Partition;
import io.graphws.algorithms.components.Components;
import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.pictures.Picture.Edge;
import io.graphws.pictures.Picture.Group;
import io.graphws.pictures.Picture.Member;
import io.graphws.pictures.Picture.Vertex;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers what is known about a graph's vertices, and finds its cycles. */
public final class PictureBuilder {
  /** The most weights that one edge lists. Of more, it shows the least and the greatest. */
  private static final int MAX_WEIGHTS = 3;

  private final String title;
  private final Graph graph;
  private UnaryOperator<String> labels = UnaryOperator.identity();
  private Set<String> sources = Set.of();
  private Set<String> targets = Set.of();
  private IntUnaryOperator leaders = IntUnaryOperator.identity();
  private Function<String, List<String>> members = id -> List.of();
  private BiFunction<String, String, DoubleStream> weights = (source, target) -> DoubleStream.of();

  public PictureBuilder(String title, Graph graph) {
    this.title = title;
    this.graph = graph;
  }

  /** Sets what to show in place of each id. */
  public PictureBuilder labels(UnaryOperator<String> labelOfId) {
    labels = labelOfId;
    return this;
  }

  public PictureBuilder marks(Set<String> sourceIds, Set<String> targetIds) {
    sources = sourceIds;
    targets = targetIds;
    return this;
  }

  /** Sets, for each vertex, the one that its group is called after. */
  public PictureBuilder groups(IntUnaryOperator leaderOfVertex) {
    leaders = leaderOfVertex;
    return this;
  }

  /** Sets the ids that each id stands for, with itself. More than one make a merged vertex. */
  public PictureBuilder members(Function<String, List<String>> membersOfId) {
    members = membersOfId;
    return this;
  }

  /**
   * For a graph without weights, sets those to show on the edge between two ids. It has several if
   * it stands for repeated edges.
   */
  public PictureBuilder weights(BiFunction<String, String, DoubleStream> weightsBetweenIds) {
    weights = weightsBetweenIds;
    return this;
  }

  public Picture build(Engine engine) {
    List<Edge> edges = edges(engine);
    BitSet onCycle = new BitSet();
    edges.stream().filter(Edge::onCycle).forEach(edge -> onCycle.set(edge.source()));

    int[] sizes = new int[graph.vertexCount()];
    IntStream.range(0, sizes.length).map(leaders).forEach(leader -> sizes[leader]++);
    List<Integer> ranked =
        IntStream.range(0, sizes.length)
            .filter(leader -> sizes[leader] > 1)
            .boxed()
            .sorted(Comparator.comparingInt(leader -> -sizes[leader]))
            .toList();

    List<Vertex> vertices = new ArrayList<>();
    for (int vertex = 0; vertex < sizes.length; vertex++) {
      String id = graph.id(vertex);
      vertices.add(
          new Vertex(
              id,
              labels.apply(id),
              sources.contains(id),
              targets.contains(id),
              onCycle.get(vertex),
              ranked.indexOf(leaders.applyAsInt(vertex)),
              members.apply(id).stream()
                  .map(each -> new Member(each, labels.apply(each)))
                  .toList()));
    }
    List<Group> groups = ranked.stream().map(leader -> new Group(leader, sizes[leader])).toList();
    return new Picture(title, graph.isDirected(), vertices, edges, groups);
  }

  /** An edge is on a cycle if its ends reach each other. Without direction, only loops count. */
  private List<Edge> edges(Engine engine) {
    Partition strong = graph.isDirected() ? Components.strong().run(graph, engine) : null;
    List<Edge> edges = new ArrayList<>();
    graph.forEachEdge(
        (source, target, weight) ->
            edges.add(
                new Edge(
                    source,
                    target,
                    graph.isWeighted()
                        ? text(weight)
                        : text(weights.apply(graph.id(source), graph.id(target))),
                    source == target
                        || (strong != null && strong.label(source) == strong.label(target)))));
    return edges;
  }

  private static @Nullable String text(DoubleStream weights) {
    List<String> texts = weights.sorted().mapToObj(PictureBuilder::text).distinct().toList();
    if (texts.size() > MAX_WEIGHTS) {
      return texts.get(0) + ", …, " + texts.get(texts.size() - 1);
    }
    return texts.isEmpty() ? null : String.join(", ", texts);
  }

  private static String text(double weight) {

    String plain = BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString();
    return plain.length() <= 20 ? plain : Double.toString(weight);
  }
}
