package io.graphws.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A result that is a graph keeps what its format can hold, and says what it can't. */
class WrittenGraphsTest {
  private static final String ROADS = "source,target,weight / a,b,2 / b,c,3 / a,c,9 / a,b,7";

  @TempDir Path folder;

  private static List<String> edges(Path file) {
    return Run.of("convert -q -o -", file).succeeded().out().lines().skip(1).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mst", "reduce", "subgraph"})
  void theLackOfDirectionIsKeptOrSaid(String command) {
    for (String extension : List.of("parquet", "gws", "graphml", "dot", "mtx")) {
      Path file = folder.resolve("m." + extension);
      assertThat(Run.on(ROADS, command + " --undirected - -o", file).succeeded().out())
          .doesNotContain("--undirected");
      assertThat(Run.of("info --json", file).json().get("directed").asBoolean())
          .as(extension)
          .isFalse();
    }
    for (String extension : List.of("csv", "tsv", "jsonl")) {
      Path file = folder.resolve("m." + extension);
      assertThat(Run.on(ROADS, command + " --undirected - -o", file).out())
          .contains("read it with --undirected");
      assertThat(Run.on(ROADS, command + " --undirected --json - -o", file).out())
          .contains("read it with --undirected");
      assertThat(Run.on(ROADS, command + " - -o", file).out()).doesNotContain("--undirected");
    }
    assertThat(Run.on(ROADS, command + " --undirected -o - -").err()).contains("--undirected");
    Run.on(ROADS, command + " - -o", folder.resolve("m.parquet")).succeeded();
    assertThat(
            Run.of("info --json", folder.resolve("m.parquet")).json().get("directed").asBoolean())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          components | graphml | a,b,2 a,b,7 a,c,9 b,c,3
          components --strong | dot | a,b,2 a,b,7 a,c,9 b,c,3
          communities | graphml | a,b,2 a,b,7 a,c,9 b,c,3
          subgraph --from=a --to=b | gws | a,b,2
          reduce | wel | a,b,2 b,c,3
          paths --from=a --to=c --limit=1 | dot | a,c,9
          dfs --ordered --from=b | graphml | b,c,3
          dominators --from=a | graphml | a,b a,c
          """)
  void edgesOfTheInputKeepTheirWeights(String command, String extension, String expected) {
    Path file = folder.resolve("x." + extension);
    assertThat(Run.on(ROADS, command + " --strict - -o", file).succeeded().err()).isEmpty();
    assertThat(edges(file)).containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight,note / 1,2,heavy,x / 2,3,1,y",
        "source;target;weight / 1;2;0,5 / 2;3;0.5",
        "digraph { 1 -> 2 [weight=heavy]; 2 -> 3 }",
        "p sp 3 2 / a 1 2 heavy / a 2 3 1",
        "*Vertices 3 / *Arcs / 1 2 heavy / 2 3 1"
      })
  void badWeightsDoNotStopACommandThatNeedsNone(String graph) {
    Path file = folder.resolve("x.graphml");
    assertThat(Run.on(graph, "components --strict - -o", file).succeeded().err())
        .contains("weights")
        .hasLineCount(1);
    assertThat(edges(file)).containsExactly("1,2", "2,3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reduce", "mst", "subgraph", "convert --names"})
  void aTableOfEdgesSaysThatItLacksAVertex(String command) {
    Path file = folder.resolve("r.csv");
    assertThat(Run.on("source,target / a,b / z,", command + " - -o", file).succeeded().err())
        .contains("isolated vertices: 1 left out");
    assertThat(Run.on("source,target / a,b", command + " - -o", file).succeeded().err())
        .doesNotContain("isolated");
  }

  @Test
  void repeatedEntriesOfAMatrixAreSaid() {
    Path file = folder.resolve("d.mtx");
    assertThat(Run.on("1 2 3 / 1 2 4", "convert - -o", file).succeeded().err())
        .contains("--dedupe");
    assertThat(Run.on("1 2 / 2 1 / 2 2", "convert --undirected - -o", file).err())
        .contains("--dedupe");
    assertThat(Run.on("1 2 3 / 1 2 4", "convert --dedupe - -o", file).succeeded().err()).isEmpty();
  }

  @Test
  void weightsTooLargeForGraphvizGoUnderAnotherName() {
    Path file = folder.resolve("x.dot");
    Run.on(ROADS, "convert - -o", file).succeeded();
    assertThat(file).content().contains("[weight=\"2\"]");
    Run.on("a b 1e9 / b c 1000000001 / c d 1e9 / a d 1e9 / a c 5", "convert - -o", file)
        .succeeded();
    assertThat(edges(file)).contains("b,c,1000000001");
    assertThat(Run.of("closure --where=weight<6 -o -", file).out())
        .isEqualTo("source,target\na,c\n");
    assertThat(file).content().doesNotContain("weight");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "el", "txt", "dot", "graphml", "jsonl", "parquet", "gws"})
  void anIdWithANulIsRefusedOrReadsBack(String extension) {
    Path file = folder.resolve("x." + extension);
    Run run = Run.on("{\"source\":\"a\\u0000b\",\"target\":\"c\"}", "convert - -o", file);
    if (List.of("jsonl", "parquet", "gws").contains(extension)) {
      assertThat(Run.of("closure --from=a\0b --json", file).number("reached")).isEqualTo(2);
    } else {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("can't hold the id", ".parquet");
      assertThat(file).doesNotExist();
    }
  }

  @Test
  void aBareWordIsAFileOfCsv() {
    Path file = folder.resolve("graphml");
    Run.on("a b", "convert - -o", file).succeeded();
    assertThat(file).hasContent("source,target\na,b");
  }

  @Test
  void aMarkerThatIsANumberStaysAWeight() {
    String tree = "id,parent_id,weight / 1,0,5 / 2,1,0 / 3,2,4";
    assertThat(Run.on(tree, "sssp --from=3 --missing=0 --strict -o - -").succeeded().column())
        .containsEntry("1", "4");
  }
}
