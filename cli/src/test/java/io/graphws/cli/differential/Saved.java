package io.graphws.cli.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads what {@code -o} saved, as another program would. */
public final class Saved {
  private Saved() {}

  /** Leaves out how the content was packed, which a library's next version may change. */
  public static String content(Path file) throws IOException {
    String extension = file.toString().replaceAll(".*\\.", "");
    if (extension.equals("parquet")) {
      return Parquet.read(file);
    }
    byte[] bytes = Files.readAllBytes(file);
    return new String(
        Archives.CODECS.containsKey(extension) ? Archives.expand(extension, bytes) : bytes,
        extension.equals("gws") ? ISO_8859_1 : UTF_8);
  }
}
