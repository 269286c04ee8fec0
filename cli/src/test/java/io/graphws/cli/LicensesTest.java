package io.graphws.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The step of the build that gathers other projects' licences. */
class LicensesTest {
  @TempDir Path folder;

  @Test
  void aJarGetsItsOwnNoticesAndTheTermsOfEachWorkInIt() throws IOException {
    gather("tool | Tool | 0BSD | | | here\ntool | Inner Part | MIT | 2001 | Ann | there\n");
    Path written = folder.resolve("out/tool");
    assertThat(written.toFile().list())
        .containsExactlyInAnyOrder("LICENSE-Tool.txt", "LICENSE-Inner-Part.txt", "NOTICE.md");
    assertThat(written.resolve("NOTICE.md")).hasContent("in META-INF/NOTICE.md");
    assertThat(written.resolve("LICENSE-Inner-Part.txt")).content().contains("2001, Ann allows it");
  }

  @Test
  void aJarWithNoKnownLicenceFailsTheBuild() {
    assertThatThrownBy(() -> gather("# none\n")).hasMessageEndingWith("has no licence for tool");
    assertThatThrownBy(() -> gather("tool | Tool | Odd-1.0 | | | here\n"))
        .hasMessage("tool: no terms are known for Odd-1.0");
  }

  private void gather(String list) throws IOException {
    Path jar = folder.resolve("tool-1.2-jre.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("META-INF/NOTICE.md", "tool/License.class")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(("in " + name).getBytes(UTF_8));
      }
    }
    Files.writeString(
        Files.createDirectories(folder.resolve("mit")).resolve("license.txt.ftl"),
        "${copyright.years}, ${copyright.holder} allows it");
    Licenses.main(
        new String[] {
          Files.writeString(folder.resolve("list"), list).toString(),
          folder.toString(),
          jar.toString(),
          folder.resolve("out").toString()
        });
  }
}
