package io.graphws.spark;

import static io.graphws.frontend.ExitException.require;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.edges.GraphCopy;
import io.graphws.loaders.edges.Names;
import io.graphws.loaders.edges.OnePiece;
import io.graphws.loaders.load.Piece;
import io.graphws.loaders.load.SplitLoad;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** A graph as it is read: pieces in the executors' caches, which the loaders' rules are sent to. */
final class SparkPieces implements SplitLoad.Cluster {
  private static final String SPLIT_SIZE = "spark.sql.files.maxPartitionBytes";

  private static final long LEAST_PIECE = 1 << 20;
  private static final long EDGES_FOR_A_PARTITION = 1 << 24;

  /** However small the budget, the driver may hold this many ids, as it does to suggest one. */
  private static final long LEAST_GATHERED = 1 << 20;

  private static final int FILE_BYTES_FOR_AN_EDGE = 50;

  private final SparkSession spark;
  private final JavaSparkContext context;
  private final Settings settings;
  private JavaRDD<Block> pieces;
  private JavaRDD<?> cached;
  private JavaRDD<Tuple2<String, String>> names;
  private @Nullable Facts facts;
  private long vertices = -1;

  private record Facts(boolean directed, boolean weighted, boolean numeric, long edges)
      implements Serializable {
    static Facts of(Graph piece, Engine engine) {
      return new Facts(
          piece.isDirected(), piece.isWeighted(), piece.ids().isNumeric(), piece.edgeCount());
    }

    Facts and(Facts other) {
      return new Facts(
          directed, weighted || other.weighted, numeric && other.numeric, edges + other.edges);
    }
  }

  SparkPieces(SparkSession spark, Settings settings) {
    this.spark = spark;
    this.context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    this.settings = settings;
    this.pieces = context.emptyRDD();
    this.cached = pieces;
    this.names = context.emptyRDD();
  }

  @Override
  public long pieceBytes(long total) {
    return Math.min(
        JavaUtils.byteStringAsBytes(spark.conf().get(SPLIT_SIZE)),
        Math.max(LEAST_PIECE, total / context.defaultParallelism() + 1));
  }

  @Override
  public long ownBytes() {
    return FILE_BYTES_FOR_AN_EDGE * Math.min(settings.driverBudget(), 1L << 40);
  }

  @Override
  public List<Piece.Report> read(List<Piece> input) {
    List<Boxed<List<Piece>>> tasks = packed(input);
    JavaRDD<PieceReader.Item> items =
        context
            .parallelize(tasks, tasks.size())
            .flatMap(task -> task.value.iterator())
            .flatMap(PieceReader::new);
    names = items.flatMap(item -> item.names().iterator());
    replace(items, items.flatMap(item -> Stream.ofNullable(item.graph()).iterator()));
    return items
        .flatMap(item -> Stream.ofNullable(item.report()).map(Boxed::new).iterator())
        .collect()
        .stream()
        .map(report -> report.value)
        .toList();
  }

  @Override
  public void gather(Names into) {
    JavaRDD<Tuple2<String, String>> distinct = names.distinct();
    requireWithinBudget(distinct.count());
    distinct.collect().forEach(pair -> into.put(pair._1(), pair._2()));
  }

  private void requireWithinBudget(long count) {
    require(
        count <= Math.max(settings.driverBudget(), LEAST_GATHERED),
        "--names needs the driver to hold " + count + " vertices; raise --driver-budget");
  }

  @Override
  public Graph vertices() {
    requireWithinBudget(vertexCount());
    GraphBuilder all = Graph.builder();
    for (Block piece : regrouping().vertices(pieces, id -> id).collect()) {
      GraphCopy.into(all, piece.graph, false, piece.graph::id);
    }
    return settings.withEngine(all::build);
  }

  /** Small files share a task. */
  private List<Boxed<List<Piece>>> packed(List<Piece> input) {
    long full = pieceBytes(input.stream().mapToLong(Piece::bytes).sum());
    List<Boxed<List<Piece>>> tasks = new ArrayList<>();
    long room = 0;
    for (Piece piece : input) {
      if (room <= 0) {
        tasks.add(new Boxed<>(new ArrayList<>()));
        room = full;
      }
      tasks.get(tasks.size() - 1).value.add(piece);
      room -= piece.bytes();
    }
    return tasks;
  }

  @Override
  public void hold(Graph graph) {
    replace(context.parallelize(List.of(new Block(graph)), 1));
  }

  private void replace(JavaRDD<Block> next) {
    replace(next, next);
  }

  private void replace(JavaRDD<?> toCache, JavaRDD<Block> next) {
    toCache.persist(StorageLevel.MEMORY_AND_DISK()).count();
    release();
    cached = toCache;
    pieces = next;
    facts = null;
    vertices = -1;
  }

  /** Frees the cache. */
  void release() {
    cached.unpersist(false);
  }

  private Facts facts() {
    facts = facts != null ? facts : ask(Facts::of, Facts::and);
    return facts;
  }

  @Override
  public boolean isDirected() {
    return facts().directed();
  }

  @Override
  public boolean isWeighted() {
    return facts().weighted();
  }

  @Override
  public boolean isNumeric() {
    return facts().numeric();
  }

  @Override
  public long edgeCount() {
    return facts().edges();
  }

  @Override
  public long vertexCount() {
    if (vertices < 0) {
      vertices = askOfVertices(id -> id, (piece, engine) -> (long) piece.vertexCount(), Long::sum);
    }
    return vertices;
  }

  @Override
  public <R> R ask(Question<R> question, Merge<R> merge) {
    return ask(pieces, question, merge, settings);
  }

  private static <R> R ask(
      JavaRDD<Block> pieces, Question<R> question, Merge<R> merge, Settings settings) {
    return pieces
        .map(piece -> new Boxed<>(settings.withEngine(engine -> question.of(piece.graph, engine))))
        .reduce((some, others) -> new Boxed<>(merge.apply(some.value, others.value)))
        .value;
  }

  @Override
  public <R> R askOfVertices(Key key, Question<R> question, Merge<R> merge) {
    return ask(regrouping().vertices(pieces, key), question, merge, settings);
  }

  @Override
  public void gatherRepeats() {
    replace(regrouping().edges(pieces));
  }

  private Regrouping regrouping() {
    return new Regrouping(exchange(), isNumeric(), isDirected(), settings);
  }

  /** A compressed file is one partition of the input, however large it is. */
  private Exchange exchange() {
    int own = (int) Math.max(pieces.getNumPartitions(), edgeCount() / EDGES_FOR_A_PARTITION);
    return Exchange.among(settings.partitions() > 0 ? settings.partitions() : own, edgeCount());
  }

  @Override
  public void change(Question<Graph> change) {
    replace(changed(change));
  }

  private JavaRDD<Block> changed(Question<Graph> change) {
    Settings with = settings;
    return pieces.map(
        piece -> new Block(with.withEngine(engine -> change.of(piece.graph, engine))));
  }

  @Override
  public boolean hasInnerVertex() {
    JavaRDD<String> sources =
        pieces.flatMap(piece -> ids(piece, vertex -> piece.graph.out().degree(vertex) > 0));
    return !pieces
        .flatMap(piece -> ids(piece, OnePiece.targets(piece.graph)::get))
        .intersection(sources)
        .isEmpty();
  }

  @Override
  public void dropStrays() {
    Settings with = settings;
    boolean directed = isDirected();
    JavaRDD<Block> lone =
        pieces
            .flatMap(piece -> ids(piece, isolated(piece.graph)))
            .subtract(pieces.flatMap(piece -> ids(piece, isolated(piece.graph).negate())))
            .mapPartitions(
                ids -> {
                  GraphBuilder builder = Graph.builder().directed(directed);
                  ids.forEachRemaining(builder::addVertex);
                  return Batches.one(new Block(with.withEngine(builder::build)));
                });
    replace(changed(SparkPieces::withoutIsolated).union(lone));
  }

  private static Graph withoutIsolated(Graph piece, Engine engine) {
    IntPredicate isolated = isolated(piece);
    return GraphCopy.renamed(
        piece, vertex -> isolated.test(vertex) ? null : piece.id(vertex), engine);
  }

  private static IntPredicate isolated(Graph piece) {
    return Block.isolated(piece).collect(BitSet::new, BitSet::set, BitSet::or)::get;
  }

  private static Iterator<String> ids(Block piece, IntPredicate chosen) {
    return IntStream.range(0, piece.graph.vertexCount())
        .filter(chosen)
        .mapToObj(piece.graph::id)
        .iterator();
  }

  /** Takes whether ids that are all integers are to come back as text even so. */
  KeyedEdges keyed(boolean asText) {
    boolean weighted = isWeighted();
    if (!isNumeric()) {
      return KeyedEdges.ofText(pieces, exchange(), weighted, settings);
    }
    return new KeyedEdges(
        pieces.flatMap(piece -> Edges.of(piece.graph, piece::key, weighted).iterator()),
        new Keys.Integers(asText),
        exchange().partitions());
  }
}
