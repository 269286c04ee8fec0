package io.graphws.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In the small files beside a graph, an id that starts like a comment is still an id. */
class SideFilesTest {
  private static final String GRAPH = "source,target / #x,b / a,c / %y,d";

  @TempDir Path folder;

  private Run run(String command, String lines) throws IOException {
    Path file = Files.writeString(folder.resolve("side.csv"), lines.replace(" / ", "\n"));
    return Run.on(GRAPH, "%s=%s -o - -".formatted(command, file)).succeeded();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vertex / #x / a",
        "#x / a",
        "# sources / a / #x / #%y / # a note",
        "id,note / #x, / a,"
      })
  void aSourceThatIsAVertexIsNoComment(String lines) throws IOException {
    assertThat(run("closure --from-file", lines).out()).isEqualTo("vertex\n\"#x\"\na\nb\nc\n");
  }

  @Test
  void belowAHeaderEveryIdIsAVertex() throws IOException {
    Run run = run("components --vertex-file", "vertex / #new / # a note / #### / %z / q");
    assertThat(run.column()).containsKeys("\"#new\"", "\"%z\"", "q").hasSize(9);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void withoutAHeaderTheGuessIsSaid() throws IOException {
    Run run = run("components --vertex-file", "q / #new / #old");
    assertThat(run.column()).hasSize(7);
    assertThat(run.err()).contains("'#new'", "header").hasLineCount(1);
  }

  @Test
  void pairsWeightsAndNamesAreKeptToo() throws IOException {
    assertThat(run("reach --pairs", "a,c / #x,b / # a,b").out())
        .endsWith("a,c,true\n\"#x\",b,true\n");
    assertThat(run("pagerank --teleport", "id,weight / #x,1 / a,0").column())
        .containsEntry("a", "0");
    assertThat(run("closure --from=Ex --names", "a,Ay / #x,Ex").out()).contains("\"#x\",Ex");
  }
}
