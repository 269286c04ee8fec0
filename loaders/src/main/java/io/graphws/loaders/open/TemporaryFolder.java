package io.graphws.loaders.open;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Uses the temporary folder, and says what is wrong with one that can't be used. */
public final class TemporaryFolder {
  static final String PROPERTY = "java.io.tmpdir";

  private static final int BUFFER = 1 << 16;

  /** More than any native library that is unpacked. */
  private static final long LIBRARY_BYTES = 4 << 20;

  private TemporaryFolder() {}

  public static String name() {
    return System.getProperty(PROPERTY);
  }

  /** Copies a stream to a new file, which the caller deletes. */
  static Path copy(InputStream bytes, String source) throws IOException {
    String user = "a copy of " + source;
    Path file;
    try {
      file = Files.createTempFile("graphws", ".tmp");
    } catch (IOException e) {
      throw unusable(user, name(), PROPERTY, e);
    }
    try (OutputStream copy = Files.newOutputStream(file)) {
      byte[] buffer = new byte[BUFFER];
      for (int count = bytes.read(buffer); count >= 0; count = bytes.read(buffer)) {
        try {
          copy.write(buffer, 0, count);
        } catch (IOException e) {
          throw unusable(user, name(), PROPERTY, e);
        }
      }
      return file;
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  /** Explains a failure to write or to load native code in a folder, which a property changes. */
  public static TemporaryFolderException unusable(
      String user, String folder, String property, Throwable cause) {
    return new TemporaryFolderException(
        user + " needs a temporary folder, but " + folder + " " + fault(Path.of(folder), cause),
        property,
        cause);
  }

  private static String fault(Path folder, Throwable cause) {
    if (!Files.isDirectory(folder)) {
      return Files.exists(folder) ? "is not a folder" : "doesn't exist";
    }
    try {
      if (Files.getFileStore(folder).getUsableSpace() < LIBRARY_BYTES && Files.isWritable(folder)) {
        return "is full";
      }
      Path probe = Files.createTempFile(folder, "graphws", ".tmp");
      boolean runs = probe.toFile().setExecutable(true) && Files.isExecutable(probe);
      Files.delete(probe);
      return runs || cause instanceof IOException
          ? "failed (" + String.valueOf(cause.getMessage()).lines().findFirst().orElse("") + ")"
          : "doesn't let code run (noexec)";
    } catch (IOException e) {
      return "can't be written to";
    }
  }
}
