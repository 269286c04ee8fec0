package io.graphws.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which commands draw, and what they hand to the picture. */
class PicturesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"convert", "reduce", "spanning-tree", "dfs", "mst", "components", "communities"})
  void aResultThatIsAGraphIsDrawnInEachFormat(String command) {
    String input = "source,target,weight / a,b,1 / b,c,2";
    assertThat(write(input, command, "x.svg")).content().startsWith("<svg").contains(">c</text>");
    assertThat(write(input, command, "x.HTML"))
        .content()
        .startsWith("<!DOCTYPE")
        .contains(">c</text>");
    assertThat(write(input, command, "x.mmd")).content().startsWith("flowchart").contains("\"c\"");
  }

  @Test
  void namesAndMarksFollowTheirIdsIntoASmallerGraph() throws IOException {
    Path names = Files.writeString(folder.resolve("names.csv"), "id,name\na,Ann\ny,Yan\n");
    assertThat(write("source,target / a,b / x,y / y,z", "dfs --from=y --names=" + names, "x.mmd"))
        .content()
        .contains("v0(\"Yan\")\n  v1(\"z\")\n  v0 --> v1\n", "class v0 source");
  }

  @Test
  void dotAndGraphmlCarryNamesAsLabels() throws IOException {
    Path names = Files.writeString(folder.resolve("names.csv"), "id,name\ny,<Y\\N>\n");
    String input = "source,target / a,b / x,y / y,z";
    assertThat(write(input, "dfs --from=y --names=" + names, "x.dot"))
        .content()
        .contains("\"y\" [label=\"<Y\\\\N>\"];\n  \"z\";");
    assertThat(write(input, "components --names=" + names, "x.graphml"))
        .content()
        .contains("attr.name=\"label\"", "<data key=\"label\">&#60;Y\\N&#62;</data></node>");
    assertThat(Run.on(input, "convert - --names=" + names + " -o", folder.resolve("x.gws")).err())
        .contains("--names had no effect");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "convert",
        "subgraph --from=a",
        "reduce",
        "cycles",
        "paths --from=a --to=c",
        "paths --weighted --from=a --to=c",
        "mst",
        "dfs",
        "spanning-tree --from=a",
        "components",
        "communities"
      })
  void edgesOfTheInputShowItsWeights(String command) {
    String input = "source,target,weight / a,b,1.5 / b,c,2 / c,b,2 / b,a,1.5";
    assertThat(write(input, command, "x.mmd")).content().contains("|\"1.5\"|");
    assertThat(write(input, command, "x.svg")).content().contains(">1.5</text>");
  }

  @Test
  void weightsFollowTheirEdgesIntoASmallerGraph() {
    String input = "source,target,weight / a,x,9 / x,y,4 / x,y,3 / y,z,1 / y,z,2 / y,z,5 / y,z,7";
    assertThat(write(input, "subgraph --from=x", "x.mmd"))
        .content()
        .contains("v0 -->|\"3, 4\"| v1\n  v1 -->|\"1, #8230;, 7\"| v2\n");
    assertThat(write("source,target,weight / a,b,2", "spanning-tree --from=b", "x.mmd"))
        .content()
        .contains("v1 -->|\"2\"| v0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dominators --from=a", "toposort --condense"})
  void edgesThatStandForOthersHaveNoWeights(String command) {
    assertThat(write("source,target,weight / a,b,1 / b,c,2", command, "x.mmd"))
        .content()
        .contains("v0 --> v1")
        .doesNotContain("|");
  }

  @Test
  void weightsThatAreOnlyShownChangeNoResult() {
    String input = "source,target,weight / a,b,9 / a,c,1 / c,b,1";
    assertThat(write(input, "paths --from=a --to=b --limit=1", "x.mmd"))
        .content()
        .contains("|\"9\"|")
        .doesNotContain("\"c\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"subgraph", "subgraph --strict", "reduce --skip-bad-lines"})
  void weightsThatAreNoNumbersAreLeftOutWithAWarning(String command) {
    Path file = folder.resolve("x.mmd");
    Run run = Run.on("source,target,weight / a,b,1 / b,c,heavy", command + " - -o", file);
    assertThat(run.succeeded().err()).contains("the weights were left out").hasLineCount(1);
    assertThat(file).content().contains("v0 --> v1\n  v1 --> v2");
  }

  @Test
  void lookingForWeightsAddsNoComplaintAndHidesNone() {
    assertThat(write("source,target,kind / a,b,dev", "subgraph --strict", "x.mmd"))
        .content()
        .contains("v0 --> v1");
    Path file = folder.resolve("y.mmd");
    Run.on("source,target,weight,kind / a,b,2,dev", "subgraph --strict - -o", file).succeeded();
    assertThat(file).content().contains("|\"2\"|");
    Run broken = Run.on("source,target,weight / a,b,1 / \"c,d,2", "subgraph - -o", file);
    assertThat(broken.status()).isEqualTo(3);
    assertThat(broken.err()).doesNotContain("left out");
  }

  @Test
  void aCondensedCycleIsAMergedBoxThatHoldsItsMembers() {
    String input = "source,target / a,b / b,c / c,b / c,d";
    assertThat(write(input, "toposort --condense", "x.mmd"))
        .content()
        .contains("v0(\"a\")", "v1(\"b #43; 1 more\")", "class v1 merged");
    assertThat(write(input, "toposort --condense", "x.html"))
        .content()
        .contains(">b + 1 more</text>", "<p data-vertex=\"1\">b\nc</p>");
  }

  @Test
  void groupsAreColoured() {
    assertThat(write("source,target / a,b / x,y / y,z", "components", "x.mmd"))
        .content()
        .contains("class v2,v3,v4 group0", "class v0,v1 group1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"path --vertices=1001", "random --vertices=100 --edges=2001"})
  void tooLargeAGraphIsRefusedAndLeavesNoFile(String family) {
    Run run = Run.of("generate " + family + " -o", folder.resolve("x.svg"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("up to 1,000 vertices and 2,000 edges", "subgraph");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aRefusalListsPicturesOnlyWhereTheyCanBeDrawn() {
    assertThat(Run.of("pagerank absent.csv -o x.svg"))
        .matches(
            run -> run.status() == 2 && run.err().contains(".csv") && !run.err().contains(".mmd"));
    for (String command : new String[] {"reduce", "components", "convert"}) {
      assertThat(Run.of(command + " absent.csv -o x.png"))
          .matches(run -> run.status() == 2 && run.err().contains(".svg, .html or .mmd"));
    }
  }

  private Path write(String input, String command, String name) {
    Path file = folder.resolve(name);
    assertThat(Run.on(input, command + " - -o", file).succeeded().err()).isEmpty();
    return file;
  }
}
