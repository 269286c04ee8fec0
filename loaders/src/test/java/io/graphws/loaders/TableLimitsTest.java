package io.graphws.loaders;

import static io.graphws.loaders.Fixtures.ENGINE;
import static io.graphws.loaders.Fixtures.reader;
import static io.graphws.loaders.Fixtures.spell;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphws.loaders.syntax.Limits;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At these sizes, work that is quadratic would outlast the time limit that every test has. */
class TableLimitsTest {
  @ParameterizedTest
  @ValueSource(strings = {"1", "(", "a", "\"\" ", "-", "1.", "\u0301\u0316", "id", " "})
  @Tag("long")
  void aLongCellIsNotBacktrackedOver(String unit) throws IOException {
    String cell = "\"" + unit.repeat(900_000 / unit.getBytes(UTF_8).length) + "x\"";
    assertThat(reader("-", cell + ",b / c,d").read(ENGINE).edgeCount()).isEqualTo(2);
    assertThat(reader("-", "from,to," + cell + " / a,b,1").read(ENGINE).edgeCount()).isEqualTo(1);
    assertThat(
            reader("-", "%" + cell + " / from,to,n / a,b," + cell)
                .where("n!=1")
                .read(ENGINE)
                .edgeCount())
        .isEqualTo(1);
    assertThatThrownBy(() -> spell(reader("-", "from,to,weight / a,b," + cell)))
        .hasMessageContaining("not a number");
  }

  @Test
  void aRowOfMillionsOfFieldsIsRefused() {
    for (String above : List.of("", "from,to / ")) {
      assertThatThrownBy(() -> spell(reader("-", above + "1,".repeat(7_000_000) + "1")))
          .hasMessageContaining("65536 fields");
    }
  }

  @Test
  @Tag("long")
  void theWidestHeaderIsRead() throws IOException {
    for (String name : List.of("c%d", "parent%did", "x%da1", "r%dx_l")) {
      String header =
          IntStream.range(2, Limits.COLUMNS)
              .mapToObj(name::formatted)
              .collect(Collectors.joining(",", "from,to,", ""));
      assertThat(spell(reader("-", header + " / a,b" + ",1".repeat(Limits.COLUMNS - 2))))
          .isEqualTo("a>b");
    }
  }

  @Test
  void anIdIsMeasuredInBytes() {
    String id = "€".repeat(Limits.ID_BYTES / 3 + 1);
    for (GraphReader reader :
        List.of(
            reader("-", "from,to / a," + id),
            reader("-", "from,to / a," + id).split(";"),
            reader("-", "from,to / " + id + ","))) {
      assertThatThrownBy(() -> spell(reader)).hasMessageContaining("limit of 1 MiB");
    }
  }
}
