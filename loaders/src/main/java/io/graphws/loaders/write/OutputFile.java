package io.graphws.loaders.write;

import static java.util.Objects.requireNonNull;

import io.graphws.engine.Engine;
import io.graphws.loaders.open.Compression;
import io.graphws.loaders.open.Interrupts;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Function;

/** Writes a file so that it appears whole or not at all, compressed if its extension says so. */
public final class OutputFile {
  private OutputFile() {}

  /**
   * Writes the content to a {@link PartFile}, then renames it. If anything fails, an earlier file
   * stays as it was. A device, a pipe or an open {@link Descriptor} is written in place.
   *
   * @return what {@code content} returns
   */
  public static <T> T write(Path file, Engine engine, Function<OutputStream, T> content)
      throws IOException {
    Compression compression = Compression.ofName(file.toString());
    boolean exists = Files.exists(file);
    Descriptor descriptor = Descriptor.namedBy(file);
    if (descriptor != null || (exists && !Files.isRegularFile(file))) {
      try (OutputStream device =
          descriptor != null
              ? descriptor.open()
              : Channels.newOutputStream(Files.newByteChannel(file, StandardOpenOption.WRITE))) {
        return writeTo(device, compression, engine, content);
      } catch (IOException e) {
        throw Interrupts.unlessCancelled(e);
      }
    }
    Path target = target(file);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    try (PartFile part = PartFile.beside(target)) {
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(part.path, Files.getPosixFilePermissions(target));
      }
      T result = writeTo(part.stream, compression, engine, content);
      part.commit(target);
      return result;
    } catch (IOException e) {
      throw Interrupts.unlessCancelled(e);
    }
  }

  /** Deletes what killed runs have left in the folder to which this file would be written. */
  public static void clearAbandonedParts(Path file) throws IOException {
    if (Descriptor.namedBy(file) == null && (Files.isRegularFile(file) || !Files.exists(file))) {
      PartFile.clearAbandoned(requireNonNull(target(file).getParent()));
    }
  }

  /** A symbolic link stays one. */
  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static <T> T writeTo(
      OutputStream plain, Compression compression, Engine engine, Function<OutputStream, T> content)
      throws IOException {
    try (OutputStream out =
        compression == Compression.NONE ? plain : Compressors.of(compression, plain, engine)) {
      return content.apply(out);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
