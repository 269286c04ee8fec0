package io.graphws.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphws.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people have them: each is read as meant, and any guess is said. */
class ReadingsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/readings.txt", delimiter = '¦', quoteCharacter = '`')
  void readsAsMeantOrSaysSo(String input, String command, String rows, String warning) {
    Run run = Run.on(unescape(input), command + " -o - -").succeeded();
    assertThat(String.join(" ", run.out().lines().skip(1).toList()))
        .isEqualTo(rows == null ? "" : unescape(rows));
    if (warning == null) {
      assertThat(run.err()).isEmpty();
    } else {
      assertThat(run.err().lines()).singleElement().asString().contains(warning);
      assertThat(Run.on(unescape(input), command + " --strict -o - -").status()).isEqualTo(3);
    }
  }

  /** What can't be seen in the file of cases is spelled out there, between ‹ and ›. */
  private static String unescape(String text) {
    return Pattern.compile("\\\\u(\\p{XDigit}{4})")
        .matcher(text.replace("⇥", "\t").replace("‹", "").replace("›", ""))
        .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
  }

  @Test
  void theSummaryCountsWhatWasLeftOutAndListsMixedRelations() {
    String table =
        "from,to,relation,n / a,b,is_a,1 / b,c,part_of,1 / c,d,is_a,1 / d,,is_a,1 / x,y,near,2";
    assertThat(Run.on(table, "closure --where=n=1 --json -").json().get("input").asText())
        .contains("1 row left out by --where", "1 row with a missing end", "is_a (3), part_of (1)");
    assertThat(
            Run.on(table, "closure --where=relation!=near --json -").json().get("input").asText())
        .doesNotContain("part_of");
  }

  @Test
  void aValueThatNoRowHasIsMentionedButFailsNoGate() {
    String table = "from,to,kind,n / a,b,x,1 / b,c,y,2";
    assertThat(Run.on(table, "closure --strict --where=kind=x|z|w -").succeeded().err())
        .contains("no row has 'z', 'w' as its kind");
    assertThat(Run.on(table, "closure --where=kind!=z -").err()).contains("'z'");
    assertThat(Run.on(table, "closure --where=n=1 --where=kind!=y -").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.csv.gz", "g.jsonl.zst", "g.el.xz", "g.bz2", "g.zip"})
  void aPackedFileOfNoBytesIsDamaged(String name, @TempDir Path folder) throws IOException {
    Run run = Run.of("closure", Files.createFile(folder.resolve(name)));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("cut short or damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "zst", "xz", "bz2"})
  void nothingThatWasPackedIsOnlyEmpty(String extension, @TempDir Path folder) {
    Path file = folder.resolve("g.el." + extension);
    Run.on("digraph { a }", "convert - -o", file).succeeded();
    assertThat(Run.of("closure", file).succeeded().err()).contains("the input is empty");
  }

  @Test
  void namesComeFromATableOfIds(@TempDir Path folder) throws IOException {
    Path nodes =
        Files.writeString(
            folder.resolve("nodes.csv"), "~id,~label,code:string\n1,airport,ATL\n2,airport,AUS\n");
    assertThat(
            Run.on("1 2 / 2 3", "closure --from=AUS --name-column=code -o - -", "--names=" + nodes)
                .succeeded()
                .out())
        .isEqualTo("vertex,vertex_name\n2,AUS\n3,\n");
    assertThat(
            Run.on("1 2", "reach --from=1 --to=2 --name-column=code -", "--names=" + nodes).out())
        .startsWith("ATL ")
        .contains(" AUS\n");
    assertThat(Run.on("1 2", "closure -", "--names=" + nodes).err())
        .contains("--name-column: ~id, ~label, code:string");
    Path bare = Files.writeString(folder.resolve("bare.tsv"), "1\tNew York\n2\tOslo\n");
    assertThat(Run.on("1 2", "convert -o - -", "--names=" + bare).out())
        .isEqualTo("source,target,source_name,target_name\n1,2,New York,Oslo\n");
    assertThat(Run.on("1 2", "closure -", "--names=" + bare, "-o", bare).status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id / a / z",
        "ID / a / z / ",
        "name / a / z",
        "vertex,size / a,1 / z,2",
        "size;id / 1;a / 2;z",
        "\"id\" / \"a\" / \"z\"",
        "a / z"
      })
  void theHeaderOfAVertexFileIsNoVertex(String lines, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("ids.csv"), lines.replace(" / ", "\n"));
    assertThat(Run.on("a b / b c", "components -o - - --vertex-file", file).column())
        .containsOnlyKeys("a", "b", "c", "z");
  }

  @Test
  void controlCharactersReachAPipeButNotATerminal() {
    byte[] table = "source,target\n\033[2J,\u009b\n".getBytes(UTF_8);
    for (String command : List.of("closure", "convert")) {
      ByteArrayOutputStream screen = new ByteArrayOutputStream();
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      Main.run(
          new Terminal(new ByteArrayInputStream(table), screen, err, false, "out"),
          command,
          "-o",
          "-",
          "-");
      assertThat(screen.toString(UTF_8)).isEqualTo("source,target\n\\u001b[2J,\\u009b\n");
      assertThat(err.toString(UTF_8)).contains("spelled out");
      assertThat(Run.on(new String(table, UTF_8), command + " -o - -").out())
          .isEqualTo(new String(table, UTF_8));
    }
  }
}
