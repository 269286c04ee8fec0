package io.graphws.pictures;

import static io.graphws.pictures.Samples.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MermaidTest {
  @Test
  void marksAndCyclesAreStyled() {
    PictureBuilder picture =
        Samples.picture(Samples.edges("a b, b b, b end")).marks(Set.of("a"), Set.of("end"));
    assertThat(Samples.write(PictureFormat.MERMAID, picture))
        .startsWith(
            """
            flowchart LR
              v0("a")
              v1("b")
              v2[["end"]]
              v0 --> v1
              v1 --> v1
              v1 --> v2
              linkStyle 1 stroke""")
        .contains("class v0 source\n", "class v1 cycle\n", "class v2 target\n");
  }

  @Test
  void anUndirectedEdgeHasItsWeightAndNoArrow() {
    GraphBuilder graph = Graph.builder().directed(false).addEdge("a", "b", 2.5);
    assertThat(Samples.write(PictureFormat.MERMAID, Samples.picture(graph)))
        .endsWith("v0 ---|\"2.5\"| v1\n");
  }

  @Test
  void longIdsStayWholeAndEqualNamesGetTheirIds() {
    String id = "x".repeat(100);
    assertThat(
            Samples.write(
                PictureFormat.MERMAID,
                Samples.picture(Samples.edges("a " + id)).labels(each -> "Ann")))
        .contains("v0(\"Ann #40;a#41;\")", "v1(\"Ann #40;" + id + "#41;\")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          lib/core-1.2 ¦ lib/core-1.2
          <b>"         ¦ #60;b#62;#34;
          &#35;        ¦ #38;#35;35#59;
          `%%$$_*      ¦ #96;#37;#37;#36;#36;#95;#42;
          fa:fa-car    ¦ fa#58;fa-car
          direction TB ¦ direction#32;TB
          1. www.x     ¦ 1#46; www#46;x
          - x          ¦ #45; x
          """)
  void whatWouldBeSyntaxIsWrittenAsACode(String id, String label) {
    assertThat(Samples.write(PictureFormat.MERMAID, Samples.picture(Graph.builder().addVertex(id))))
        .isEqualTo("flowchart LR\n  v0(\"" + label + "\")\n");
  }

  @Test
  void passingEitherOfGitHubsLimitsBringsAWarning() {
    assertThat(warnings(Samples.path(500))).isEmpty();
    assertThat(warnings(Samples.path(501))).singleElement().asString().contains("has 501");
    assertThat(warnings(Graph.builder().addVertex("x".repeat(50_000)))).hasSize(1);
  }

  private static List<String> warnings(GraphBuilder graph) {
    List<String> warnings = new ArrayList<>();
    PictureFormat.MERMAID.write(Samples.picture(graph).build(ENGINE), ENGINE, warnings::add);
    return warnings;
  }
}
