package io.graphws.loaders;

import static io.graphws.loaders.Fixtures.ENGINE;
import static io.graphws.loaders.Fixtures.reader;
import static io.graphws.loaders.Fixtures.spell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.graphs.WeightMerge;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnapshotTest {
  private static byte[] fixture(String name) throws IOException {
    try (InputStream bytes =
        SnapshotTest.class.getResourceAsStream("/snapshots/" + name + ".gws")) {
      return bytes.readAllBytes();
    }
  }

  /**
   * Users have such files. Never write these again: every later release must open them as they are.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v1-text | a-a:0.5 a-p,q:-2.0 a-p,q:3.0 é",
        "v1-integers | -5>9007199254740993 7>-5 7>-5",
        "v1-consecutive | 1>2:1.5 3"
      })
  void versionOneOpensWhole(String name, String expected) throws IOException {
    assertThat(spell(reader("-", fixture(name)))).isEqualTo(expected);
  }

  @Test
  void everyTruncationAndEveryFlippedBitIsRefused() throws IOException {
    byte[] whole = fixture("v1-text");
    for (int at = 0; at < whole.length; at++) {
      List<byte[]> damaged =
          new ArrayList<>(
              List.of(Arrays.copyOf(whole, at), Arrays.copyOf(whole, whole.length + 1)));
      for (int bit = 0; bit < 8; bit++) {
        damaged.add(whole.clone());
        damaged.get(damaged.size() - 1)[at] ^= (byte) (1 << bit);
      }
      damaged.forEach(
          bytes ->
              assertThatThrownBy(() -> spell(reader("g.gws", bytes).weights(WeightUse.IGNORE)))
                  .isInstanceOf(MalformedGraphException.class));
    }
  }

  @Test
  void aNewerVersionIsNamed() throws IOException {
    byte[] bytes = fixture("v1-text");
    bytes[8] = 2;
    assertThatThrownBy(() -> spell(reader("-", bytes)))
        .hasMessageContaining("version 2")
        .hasMessageContaining("newer");
  }

  @Test
  void optionsApplyAsToText() throws IOException {
    assertThat(spell(reader("-", fixture("v1-integers")).directed(false).dedupe(WeightMerge.MIN)))
        .isEqualTo("-5-7 -5-9007199254740993");
    assertThat(spell(reader("-", fixture("v1-text")).directed(true).weights(WeightUse.IGNORE)))
        .isEqualTo("a>a a>p,q a>p,q p,q>a p,q>a é");
  }

  @Test
  void sectionsMaySpanManyReads() throws IOException {
    GraphBuilder builder = Graph.builder();
    Random random = new Random(1);
    IntStream.range(0, 50_000)
        .forEach(
            i ->
                builder.addEdge(
                    "vertex " + i, "vertex " + random.nextInt(50_000), random.nextDouble()));
    Graph graph = builder.build(ENGINE);
    assertThat(spell(reader("-", Fixtures.write(graph, "g.gws")))).isEqualTo(spell(graph));
  }
}
