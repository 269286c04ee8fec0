package io.graphws.loaders;

import static io.graphws.loaders.Fixtures.ENGINE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Mutates an example of every format. {@code -Dgraphws.mutants=N} runs more of them. */
class FuzzTest {
  private static final List<String> SPLICES =
      List.of(
          "\"",
          "\n",
          "\r",
          " ",
          ",",
          ";",
          "-",
          "0",
          "99999999999999999999",
          "1e999",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&#0;",
          "&#xD800;",
          "\\",
          "#",
          "%",
          "*Arcs\n",
          "\0",
          "é",
          "->",
          "subgraph",
          "\n\n",
          "sep=",
          "\"\"");

  static Stream<String[]> examples() throws IOException {
    return Stream.of(
            Fixtures.table("readable.txt"),
            Fixtures.table("malformed.txt"),
            Fixtures.table("json-readable.txt"),
            Fixtures.table("json-malformed.txt"))
        .flatMap(rows -> rows);
  }

  @ParameterizedTest
  @MethodSource("examples")
  @Tag("long")
  void aMutantLoadsOrIsRefusedCleanly(String name, String lines) {
    Random random = new Random(lines.hashCode());
    for (int round = Integer.getInteger("graphws.mutants", 100); round > 0; round--) {
      StringBuilder text = new StringBuilder(lines.replace(" / ", "\n"));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int from = random.nextInt(text.length() + 1);
        int until = Math.min(text.length(), from + random.nextInt(random.nextInt(5) == 0 ? 40 : 3));
        text.replace(
            from,
            until,
            switch (random.nextInt(4)) {
              case 0 -> "";
              case 1 -> text.substring(from, until).repeat(2);
              default -> SPLICES.get(random.nextInt(SPLICES.size()));
            });
      }
      if (text.toString().matches("(?s).*(?<!\\d)\\d{7,10}(?!\\d).*")) {
        continue; // could be a true graph of many isolated vertices, which is only slow
      }
      GraphReader reader =
          Fixtures.reader(
                  name, text.toString().getBytes(random.nextInt(8) == 0 ? ISO_8859_1 : UTF_8))
              .skipBadLines(random.nextInt(4) == 0)
              .labels(random.nextInt(4) == 0)
              .weights(WeightUse.values()[random.nextInt(3)]);
      Throwable thrown = catchThrowable(() -> reader.load(ENGINE));
      if (thrown != null) {
        assertThat(thrown)
            .as(text.toString())
            .isInstanceOfAny(
                MalformedGraphException.class,
                ReadOptionException.class,
                GraphTooLargeException.class);
      }
    }
  }
}
