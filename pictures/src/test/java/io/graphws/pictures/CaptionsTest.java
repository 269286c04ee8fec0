package io.graphws.pictures;

import static io.graphws.pictures.Samples.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptionsTest {
  @Test
  void longIdsLoseTheWordsThatTheyShare() {
    List<String> parts = List.of("client", "server", "test-server");
    List<String> ids =
        parts.stream()
            .map(part -> "pkg:maven/org.example.ferry/ferry-" + part + "@4.1.20.v20240131?type=jar")
            .toList();
    assertThat(captions(ids))
        .zipSatisfy(
            parts, (caption, part) -> assertThat(caption).contains("ferry-" + part + "@4.1"))
        .noneMatch(caption -> caption.contains("pkg:maven"));
  }

  @ParameterizedTest
  @CsvSource({"0,200", "200,0", "100,100", "20,40", "14,29"})
  void theDifferenceIsShownWhereverItLies(int before, int after) {
    for (String filler : List.of("x", "x/", "漢", "😀", "e\u0301")) {
      List<String> marks = List.of("blue", "green", "red");
      List<String> captions =
          captions(
              marks.stream().map(m -> filler.repeat(before) + m + filler.repeat(after)).toList());
      for (int i = 0; i < marks.size(); i++) {
        assertThat(captions.get(i)).contains(marks.get(i));
        assertThat(Labels.cells(Labels.graphemes(captions.get(i)))).isLessThanOrEqualTo(44);
      }
    }
  }

  @Test
  void differencesThatLieFarApartAreAllShown() {
    String gap = "x".repeat(60);
    List<String> ids = new ArrayList<>();
    for (String pair : List.of("AC", "AD", "BC", "BD")) {
      ids.add(gap + pair.charAt(0) + gap + pair.charAt(1) + gap);
    }
    assertThat(captions(ids))
        .extracting(caption -> caption.replaceAll("[x…]", ""))
        .containsExactly("AC", "AD", "BC", "BD");
  }

  @Test
  void equalNamesAreFollowedByTheirIds() {
    Map<String, String> names = Map.of("a", "Ann", "b", "Ann", "c", "Cy");
    List<String> ids = List.of("Ann", "a", "b", "c");
    assertThat(captions(ids, id -> names.getOrDefault(id, id)))
        .containsExactly("Ann", "Ann (a)", "Ann (b)", "Cy");
    String stem = "q".repeat(50);
    assertThat(captions(List.of(stem + 1 + stem, stem + 2 + stem), id -> "Ann"))
        .containsExactly("Ann (…qqqqqqqq1qqqqqqqq…)", "Ann (…qqqqqqqq2qqqqqqqq…)");
  }

  @Test
  void idsThatReadAlikeAreNumbered() {
    assertThat(captions(List.of("a", "a #1", "a\u200b")))
        .containsExactly("a #2", "a #1", "a\u200b #3");
    assertThat(captions(List.of("a\nb", "a\\nb"))).containsExactly("a\\nb #1", "a\\nb #2");
    assertThat(captions(List.of("e\u0301", "é"))).containsExactly("e\u0301 #1", "é #2");
  }

  @Test
  void noTwoAreEverEqual() {
    Random random = new Random(1);
    List<String> pieces = List.of("a", "b", "/", "…", " #1", "a".repeat(30), "ab/".repeat(9));
    for (int round = 0; round < 20; round++) {
      List<String> ids = new ArrayList<>();
      for (int i = 0; i < 60; i++) {
        ids.add(String.join("", random.ints(1 + i % 9, 0, 7).mapToObj(pieces::get).toList()));
        ids.add("a".repeat(40 + i));
      }
      assertThat(captions(ids)).doesNotHaveDuplicates().hasSameSizeAs(Set.copyOf(ids));
    }
  }

  private static List<String> captions(List<String> ids) {
    return captions(ids, UnaryOperator.identity());
  }

  private static List<String> captions(List<String> ids, UnaryOperator<String> names) {
    GraphBuilder graph = Graph.builder();
    ids.forEach(graph::addVertex);
    return Captions.shortened(Samples.picture(graph).labels(names).build(ENGINE).vertices());
  }
}
