package io.graphws.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.WeightMerge;
import io.graphws.loaders.GraphFormat;
import io.graphws.loaders.GraphReader;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.ReadOptionException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/** A file or folder of CSV or Parquet, as the columns source, target and perhaps weight. */
record Input(Dataset<Row> edges, boolean directed) {
  static Input read(
      SparkSession spark, String name, InputOptions options, Consumer<String> warnings)
      throws IOException {
    Path path = new Path(name);
    FileSystem files = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
    List<FileStatus> listed =
        Stream.of(files.listStatus(path))
            .filter(file -> !file.getPath().getName().matches("[._].*"))
            .sorted()
            .toList();
    Path first =
        listed.stream()
            .filter(file -> file.getLen() > 0)
            .findFirst()
            .map(FileStatus::getPath)
            .orElse(listed.isEmpty() ? path : listed.get(0).getPath());
    String literal =
        name.replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0"); // or Hadoop would take it for a pattern
    try (InputStream bytes = files.open(first)) {
      byte[] magic = bytes.readNBytes(4);
      if (Arrays.equals(magic, "PAR1".getBytes(UTF_8))) {
        return parquet(spark.read().parquet(literal), name, options);
      }
      if (magic.length > 1 && Byte.toUnsignedInt(magic[0]) >= 0xFE) {
        throw new MalformedGraphException(
            name, 0, "Spark reads only UTF-8; graphws convert makes that of this");
      }
    }
    CsvEdges csv = new CsvEdges(spark, first, options, warnings);
    return new Input(csv.read(spark, new Path(literal)), csv.directed);
  }

  /** Columns are chosen as for CSV, by showing their names to its reader as a header. */
  private static Input parquet(Dataset<Row> table, String name, InputOptions options)
      throws IOException {
    if (options.header != null || options.delimiter != null) {
      throw new ReadOptionException(name, "--header and --delimiter don't apply to Parquet");
    }
    String[] columns = table.columns();
    String header =
        Stream.of(columns)
            .map(column -> '"' + column.replace("\"", "\"\"") + '"')
            .collect(Collectors.joining(","));
    String positions =
        IntStream.range(0, columns.length)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(","));
    List<Column> chosen = new ArrayList<>();
    IntFunction<Column> column =
        position -> table.col('`' + columns[position].replace("`", "``") + '`');
    try (Engine engine = Engine.builder().threads(1).build()) {
      Graph probe =
          options
              .applyTo(
                  GraphReader.of(
                      new ByteArrayInputStream((header + "\n" + positions).getBytes(UTF_8)), name))
              .format(GraphFormat.CSV)
              .header(true)
              .delimiter(',')
              .directed(true)
              .read(engine);
      probe.forEachEdge(
          (source, target, weight) -> {
            Stream.of(source, target)
                .forEach(end -> chosen.add(column.apply((int) probe.ids().number(end))));
            return probe.isWeighted() && chosen.add(column.apply((int) weight));
          });
    }
    return new Input(
        table.select(chosen.toArray(new Column[0])),
        options.directed || (!options.undirected && !declaresUndirected(table, name)));
  }

  private static boolean declaresUndirected(Dataset<Row> table, String name) throws IOException {
    if (Stream.of(table.columns()).noneMatch("type"::equalsIgnoreCase)) {
      return false;
    }
    List<Row> kinds =
        table
            .selectExpr("lower(string(type)) = 'undirected' AS kind")
            .where("kind IS NOT NULL")
            .distinct()
            .collectAsList();
    if (kinds.size() > 1) {
      throw new MalformedGraphException(
          name,
          0,
          "the type column mixes directed and undirected edges; choose --directed or --undirected");
    }
    return !kinds.isEmpty() && kinds.get(0).getBoolean(0);
  }

  Input deduplicated(WeightMerge merge) {
    Dataset<Row> named = named();
    Dataset<Row> ordered =
        directed
            ? named
            : named
                .withColumn("swap", functions.expr("string(source) > string(target)"))
                .selectExpr(
                    Arrays.copyOf(
                        new String[] {
                          "if(swap, target, source) AS source",
                          "if(swap, source, target) AS target",
                          "weight"
                        },
                        named.columns().length));
    return new Input(
        named.columns().length == 2
            ? ordered.distinct()
            : ordered
                .groupBy("source", "target")
                .agg(
                    functions.expr(
                        "if(count(weight) = count(*), " + merge.name() + "(weight), null)")),
        directed);
  }

  Input reversed() {
    return new Input(named().select("target", "source"), directed);
  }

  long countVertices() {
    return named().selectExpr("explode(array(string(source), string(target)))").distinct().count();
  }

  private Dataset<Row> named() {
    return edges.toDF(
        Arrays.copyOf(new String[] {"source", "target", "weight"}, edges.columns().length));
  }
}
