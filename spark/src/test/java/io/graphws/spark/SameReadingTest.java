package io.graphws.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The single machine's own table cases, and those that only files and folders have. Files are cut
 * into pieces of a line or two, so that every rule must work across pieces.
 */
@Timeout(120)
class SameReadingTest {
  private static final String SPLIT_SIZE = "spark.sql.files.maxPartitionBytes";

  /** Its table depends on every edge, its direction and its weight. */
  private static final String RANKS = "pagerank --weighted --iterations=1";

  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark = Cluster.builder("local[2]").getOrCreate();
  }

  @BeforeEach
  void cutSmall() {
    spark.conf().set(SPLIT_SIZE, "12");
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Stream<String[]> cases(String module, String file) throws IOException {
    return Files.readAllLines(Path.of("..", module, "src/test/resources", file)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(
            line ->
                Stream.of(line.split("¦", -1))
                    .map(SameReadingTest::unescape)
                    .toArray(String[]::new));
  }

  private static String unescape(String cell) {
    String text = cell.strip().replaceAll("^`|`$|[‹›]", "").replace("⇥", "\t").replace(" / ", "\n");
    return Pattern.compile("\\\\u(\\p{XDigit}{4})")
        .matcher(text)
        .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
  }

  static Stream<String[]> readings() throws IOException {
    return cases("cli", "readings.txt");
  }

  @ParameterizedTest
  @MethodSource("readings")
  void tablesAsPeopleHaveThem(String input, String command, String rows, String warning)
      throws IOException {
    String job = command.replace("convert", RANKS); // which Spark doesn't have
    boolean lacksWeights = warning.contains("have no weight"); // which the ranks, unlike it, need
    assertThat(compare(job, write("graph", input)).status()).isEqualTo(lacksWeights ? 3 : 0);
  }

  /**
   * Those of other formats are left out, but for a few: the driver reads them as one machine does.
   */
  static Stream<String[]> formats() throws IOException {
    List<String[]> all = new ArrayList<>();
    for (String file : List.of("readable", "malformed", "json-readable", "json-malformed")) {
      cases("loaders", file + ".txt").forEach(all::add);
    }
    return all.stream().filter(row -> row[0].matches("out\\.g|g\\.(csv|txt|el|jsonl|adj|graph)"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void readableAndMalformedFiles(String name, String input) throws IOException {
    BothSides.compare(input.contains("START_ID") ? "closure" : RANKS, write(name, input), folder);
  }

  static Stream<String[]> tables() throws IOException {
    return cases("cli", "tables.txt")
        .filter(
            row -> row[1].matches("(closure|components|spanning-tree|bfs|sssp)(?!.*--method).*"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void eachJobsTable(String input, String command) throws IOException {
    assertThat(BothSides.compare(command, write("graph", input), folder).status()).isZero();
  }

  private Path write(String name, String text) throws IOException {
    return write(name, text.replace(" / ", "\n").getBytes(UTF_8));
  }

  private Path write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }

  private BothSides.Outcome compare(String command, Object graph) throws IOException {
    return BothSides.compare(command, graph, folder);
  }

  /** The header has the target first, which the empty part can't show. */
  @Test
  void partitionedFoldersGlobsAndZstd() throws IOException {
    write("in/day=1/part-0.csv.zst", Zstd.compress(new byte[0]));
    write("in/day=1/part-1.csv.zst", Zstd.compress("target,source\nb,a\n".getBytes(UTF_8)));
    write("in/day=2/part-0.csv", "source,target / b,c / c,d / d,");
    write("in/day=2/_notes/part-0.csv", "source,target / a,x");
    assertThat(compare("bfs --from=a", folder.resolve("in")).rows()).hasSize(4);
    assertThat(compare("components --where=day>1", folder.resolve("in")).rows()).hasSize(3);
    assertThat(compare("components", folder + "/in/**/*.zst").rows()).hasSize(2);
    Files.createSymbolicLink(
        folder.resolve("in/day=2/x.csv"), folder.resolve("in/day=2/part-0.csv"));
    assertThat(compare(RANKS, folder.resolve("in")).messages())
        .singleElement()
        .asString()
        .contains("twice");
    write("in/day=3/part-0.csv", "x,y,z / 1,2,3");
    assertThat(compare("components", folder.resolve("in")).status()).isEqualTo(3);
    write("in/README.md", "a b");
    assertThat(compare("components", folder.resolve("in")).status()).isEqualTo(3);
  }

  @Test
  void whatLiesFarBelowTheFirstRowsIsSaidWithItsLine() throws IOException {
    spark.conf().set(SPLIT_SIZE, "900");
    String rows =
        IntStream.range(0, 500)
            .mapToObj(i -> i + "," + (i + 1) + "\r\n")
            .collect(Collectors.joining());
    Path file = write("g.csv", rows + "7,8,9\r\n" + rows + "NULL,3\r\nlone\r\n" + rows + "x\r\n");
    assertThat(compare("components", file).messages())
        .singleElement()
        .asString()
        .contains("line 1003");
    assertThat(compare("components --skip-bad-lines --dedupe", file).messages()).hasSize(3);
    assertThat(compare("components --skip-bad-lines --strict", file).status()).isEqualTo(3);
    assertThat(compare("components --skip-bad-lines --exclude=NULl", file).status()).isEqualTo(2);
  }

  @Test
  void aCutInsideQuotesIsTakenBack() throws IOException {
    String rows = "a,b,\"one / c,d,two / e,f,three / \" / b,\"c / \"\" / d\",x / ";
    Path file = write("g.csv", "source,target,note / " + rows.repeat(4));
    assertThat(compare("closure --quote=double", file).rows()).hasSize(3);
  }

  /** Nearly every cut is wrong. Mending them one after another would take a job for each. */
  @Test
  void manyWrongCutsAreTakenBackAtOnce() throws IOException {
    Path file =
        write(
            "g.csv",
            "source,target,note / a,b,\"" + "some \"\"text\"\" / ".repeat(150) + "\" / b,c,");
    int before = spark.sparkContext().dagScheduler().numTotalJobs();
    assertThat(compare("closure", file).rows()).hasSize(3);
    assertThat(spark.sparkContext().dagScheduler().numTotalJobs() - before).isLessThan(40);
  }

  /** The first accent decides the encoding of all that follows. */
  @ParameterizedTest
  @CsvSource({
    "windows-1252, closure",
    "windows-1252, closure --encoding=windows-1252",
    "UTF-16, closure"
  })
  void otherEncodings(String encoding, String command) throws IOException {
    String text =
        "source,target\n" + "a,b\n".repeat(8) + "b,café\n" + "a,b\n".repeat(8) + "café,Ä©\n";
    assertThat(compare(command, write("g.csv", text.getBytes(Charset.forName(encoding)))).rows())
        .hasSize(6);
  }

  @Test
  void graphalyticsSiblingsAndVertexFiles() throws IOException {
    write("g.v", "1 / 2 / 3 / 9");
    write("g.properties", "graph.g.directed = false");
    Path edges = write("g.e", "1 2 0.5 / 3 2 1.5");
    assertThat(compare("sssp --from=1", edges).rows()).hasSize(3);
    assertThat(compare("closure --counts", edges).rows()).hasSize(4);
    assertThat(compare(RANKS + " --vertex-file=" + write("more.csv", "id / x / y"), edges).rows())
        .hasSize(5);
  }

  @Test
  void textThatASpreadsheetWouldRun() throws IOException {
    Path edges = write("g.csv", "source,target / -5,=1+1 / a,@b");
    assertThat(compare("spanning-tree", edges).messages())
        .singleElement()
        .asString()
        .contains("'=1+1'");
    assertThat(compare("spanning-tree --spreadsheet", edges).rows())
        .contains("{vertex='=1+1, parent=-5}", "{vertex=a, parent='@b}");
  }

  @Test
  void namesFromAFileOfTheirOwn() throws IOException {
    Path edges = write("g.txt", "1 2 / 2 3 / 3 4 / 4 5 / 5 6");
    String names = " --names=" + write("names.csv", "id,name / 1,one / 2,two / 5,same / 6,same");
    assertThat(compare("bfs --from=two" + names, edges).rows()).hasSize(5);
    assertThat(compare("bfs --from=same" + names, edges).status()).isEqualTo(2);
    assertThat(compare("components --exclude=same" + names, edges).status()).isEqualTo(2);
  }

  @Test
  void aVertexWithoutEdgesInOnePieceFollowsItsIdSpace() throws IOException {
    Path file =
        write(
            "g.csv",
            ":START_ID(Person),:END_ID(Movie) / 2000000000000, / 1000000000000,1 / 1,5 / 2000000000000,5 / 3,");
    assertThat(compare("components", file).rows()).hasSize(6);
  }

  /** As text, 10 would be the lesser weight. */
  @Test
  void parquetWithFloatingPointIdsAndWeightsAsText() throws IOException {
    Path table = folder.resolve("g.parquet");
    spark
        .sql(
            "SELECT * FROM VALUES (1, 2d, '10', 'x'), (1, 2d, '9.5', 'x'), (2, 3d, '1', 'y'), (4, null, '1', 'y') AS t(source, target, weight, kind)")
        .write()
        .partitionBy("kind")
        .parquet(table.toString());
    assertThat(compare("sssp --from=3 --reverse --dedupe", table).rows())
        .contains("{vertex=1, distance=10.500000000}");
    assertThat(compare("components --where=kind=y", table).rows()).hasSize(3);
  }

  @Test
  void parquetIsCutBetweenRowGroups() throws IOException {
    spark.conf().set(SPLIT_SIZE, "9000");
    Path table = folder.resolve("g.parquet");
    spark
        .range(0, 5000, 1, 1)
        .selectExpr("id AS source", "id * 7 % 5003 AS target", "if(id = 4321, 'x', '2') AS weight")
        .write()
        .option("parquet.block.size", 2000)
        .parquet(table.toString());
    assertThat(compare("components --strong", table).summary()).contains("\"edges\":5000");
    assertThat(compare("sssp --from=1", table).messages().get(0)).contains("row 4322");
  }
}
