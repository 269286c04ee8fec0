package io.graphws.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.VertexIds;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Keys for ids that are text. Each partition sorts a range of the ids, and a key is the partition
 * above the id's place in it. An id travels once for each piece of the graph that has it.
 */
final class Dictionary implements Keys {
  private static final int SAMPLES_PER_PARTITION = 64;

  /** Keeps a range whose ids all look like integers in the order of text. */
  private static final String MARK = "'";

  private final JavaRDD<Block> pieces;
  private final Exchange exchange;
  private final long budget;

  /** Each is a piece's number in its partition, a vertex of that piece, and its id. */
  private final JavaRDD<Letter> requests;

  private final JavaRDD<Block> ranges;
  private @Nullable Broadcast<Boxed<List<Block>>> shared;

  /** Takes pieces that are the same whenever they are computed. */
  Dictionary(JavaRDD<Block> pieces, Exchange exchange, Settings settings) {
    byte[][] cuts = cuts(pieces, exchange.partitions());
    this.pieces = pieces;
    this.exchange = exchange;
    this.budget = settings.driverBudget();
    this.requests =
        exchange.send(
            pieces.mapPartitions(Dictionary::numbered),
            (piece, out) -> request(piece._1(), piece._2().graph.ids(), cuts, out));
    this.ranges =
        requests
            .mapPartitions(letters -> Batches.one(sort(letters, settings)))
            .persist(StorageLevel.MEMORY_AND_DISK());
  }

  private static Iterator<Tuple2<Integer, Block>> numbered(Iterator<Block> pieces) {
    int[] next = {0};
    return Batches.whileAny(pieces, () -> new Tuple2<>(next[0]++, pieces.next()));
  }

  private static byte[][] cuts(JavaRDD<Block> pieces, int partitions) {
    int each = 1 + SAMPLES_PER_PARTITION * partitions / pieces.getNumPartitions();
    List<byte[]> sample =
        new ArrayList<>(pieces.flatMap(piece -> sample(piece.graph.ids(), each)).collect());
    sample.sort(Arrays::compareUnsigned);
    return IntStream.range(1, sample.isEmpty() ? 1 : partitions)
        .mapToObj(
            part -> ByteBuffer.wrap(sample.get((int) ((long) part * sample.size() / partitions))))
        .distinct()
        .map(ByteBuffer::array)
        .toArray(byte[][]::new);
  }

  private static Iterator<byte[]> sample(VertexIds ids, int most) {
    int count = Math.min(most, ids.size());
    return IntStream.range(0, count)
        .mapToObj(i -> ids.utf8((int) ((long) i * ids.size() / count)))
        .iterator();
  }

  private static void request(int piece, VertexIds ids, byte[][] cuts, Outbox out) {
    for (int vertex = 0; vertex < ids.size(); vertex++) {
      byte[] id = ids.utf8(vertex);
      int found = Arrays.binarySearch(cuts, id, Arrays::compareUnsigned);
      out.to(found >= 0 ? found + 1 : -found - 1).index(piece).index(vertex).text(id);
    }
  }

  private static Block sort(Iterator<Letter> requests, Settings settings) {
    GraphBuilder builder = Graph.builder();
    requests.forEachRemaining(
        letter -> {
          while (letter.hasMore()) {
            letter.index();
            letter.index();
            builder.addVertex(MARK + new String(letter.text(), UTF_8));
          }
        });
    return new Block(settings.withEngine(builder::build));
  }

  private static OptionalLong keyOf(String id, int partition, Block range) {
    OptionalInt place = range.graph.ids().find(MARK + id);
    return place.isPresent()
        ? OptionalLong.of((long) partition << 32 | place.getAsInt())
        : OptionalLong.empty();
  }

  private static String idOf(int place, Block range) {
    return range.graph.id(place).substring(MARK.length());
  }

  /** Returns the pieces' edges, in the pieces' partitions. */
  JavaRDD<Edges> encode(boolean weighted) {
    Exchange back = new Exchange(pieces.getNumPartitions(), exchange.group());
    return pieces.zipPartitions(
        back.respond(ranges, requests, Dictionary::answer),
        (own, answers) -> {
          List<LongArrayList> keys = keysByPiece(answers);
          Iterator<Tuple2<Integer, Block>> rest = numbered(own);
          return Batches.flat(
              rest,
              () -> {
                Tuple2<Integer, Block> piece = rest.next();
                int number = piece._1();
                return Edges.of(
                    piece._2().graph, vertex -> keys.get(number).getLong(vertex), weighted);
              });
        });
  }

  private static void answer(Block range, Letter letter, Outbox out) {
    while (letter.hasMore()) {
      out.to(letter.sender)
          .index(letter.index())
          .index(letter.index())
          .key(keyOf(new String(letter.text(), UTF_8), out.sender, range).orElseThrow());
    }
  }

  private static List<LongArrayList> keysByPiece(Iterator<Letter> answers) {
    List<LongArrayList> keys = new ArrayList<>();
    answers.forEachRemaining(
        letter -> {
          while (letter.hasMore()) {
            int piece = letter.index();
            int vertex = letter.index();
            while (keys.size() <= piece) {
              keys.add(new LongArrayList());
            }
            while (keys.get(piece).size() <= vertex) {
              keys.get(piece).add(0);
            }
            keys.get(piece).set(vertex, letter.key());
          }
        });
    return keys;
  }

  @Override
  public OptionalLong keyOf(String id) {
    return ranges
        .mapPartitionsWithIndex(
            (partition, range) -> keyOf(id, partition, Batches.only(range)).stream().iterator(),
            false)
        .collect()
        .stream()
        .mapToLong(Long::longValue)
        .findAny();
  }

  @Override
  public Dataset<Row> decode(Dataset<Row> keyed, int keyColumns) {
    Broadcast<Boxed<List<Block>>> all = shared();
    Dataset<Row> table = keyed;
    for (String column : Arrays.copyOf(keyed.columns(), keyColumns)) {
      table = all != null ? lookUp(table, column, all) : join(table, column);
    }
    return table.select(Stream.of(keyed.columns()).map(table::col).toArray(Column[]::new));
  }

  /** Returns all the ids for every executor, if they are within the driver's budget. */
  private synchronized @Nullable Broadcast<Boxed<List<Block>>> shared() {
    if (shared == null
        && ranges.map(range -> (long) range.graph.vertexCount()).fold(0L, Long::sum) <= budget) {
      shared =
          JavaSparkContext.fromSparkContext(ranges.context())
              .broadcast(new Boxed<>(List.copyOf(ranges.collect())));
    }
    return shared;
  }

  private static Dataset<Row> lookUp(
      Dataset<Row> table, String column, Broadcast<Boxed<List<Block>>> all) {
    UDF1<@Nullable Long, @Nullable String> id =
        key -> key == null ? null : idOf(key.intValue(), all.value().value.get((int) (key >> 32)));
    return table.withColumn(
        column, functions.udf(id, DataTypes.StringType).apply(table.col(column)));
  }

  private Dataset<Row> join(Dataset<Row> table, String column) {
    JavaRDD<Row> ids =
        ranges.mapPartitionsWithIndex(
            (partition, own) -> {
              Block range = Batches.only(own);
              return IntStream.range(0, range.graph.vertexCount())
                  .mapToObj(
                      place ->
                          RowFactory.create((long) partition << 32 | place, idOf(place, range)))
                  .iterator();
            },
            false);
    return table
        .withColumnRenamed(column, "key")
        .join(Frames.of(table.sparkSession(), ids, "key bigint, id string"), "key", "left")
        .drop("key")
        .withColumnRenamed("id", column);
  }
}
