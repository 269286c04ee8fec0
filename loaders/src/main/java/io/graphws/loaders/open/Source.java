package io.graphws.loaders.open;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file to be read, which is not open yet.
 *
 * @param name what messages call it; an extension helps to tell the format
 * @param file null for a stream, a {@link RemoteFile} or an entry of an archive
 * @param path where it lies in its folder or archive, or else its name
 * @param partitions the columns that {@code key=value} folders above it stand for
 */
public record Source(
    String name, @Nullable Path file, Opener opener, String path, Map<String, String> partitions) {
  /** Opens the bytes, once. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static Source of(Path file) {
    return of(file, file.toString(), Map.of());
  }

  static Source of(Path file, String path, Map<String, String> partitions) {
    return new Source(
        file.toString(),
        file,
        () -> {
          if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder, not a file");
          }
          // An interrupt ends a wait on a channel, but not on the stream that Files would give.
          return Files.isRegularFile(file)
              ? Files.newInputStream(file)
              : Channels.newInputStream(Files.newByteChannel(file));
        },
        path,
        partitions);
  }

  public static Source of(InputStream stream, String name) {
    return new Source(name, null, () -> stream, name, Map.of());
  }

  /** Returns the size in bytes, or 0 if it can't be known beforehand. */
  public long size() throws IOException {
    return isRegularFile() ? Files.size(requireNonNull(file)) : 0;
  }

  /** Returns the file of this bare name in the same folder, if there is one. */
  public @Nullable Source sibling(String bareName) throws IOException {
    if (opener instanceof RemoteFile remote) {
      RemoteFile sibling = remote.sibling(bareName);
      return sibling == null ? null : sibling.source();
    }
    Path sibling = file == null ? null : file.resolveSibling(bareName);
    return sibling != null && Files.isRegularFile(sibling) ? of(sibling) : null;
  }

  /** Returns what is equal for two names of one file, and for no two streams. */
  public Object identity() throws IOException {
    return opener instanceof RemoteFile remote
        ? remote.identity()
        : isRegularFile() ? requireNonNull(file).toRealPath() : new Object();
  }

  /** Returns whether it is a named pipe or a device, whose next bytes may never come. */
  public boolean isPipe() {
    return file != null && !isRegularFile();
  }

  boolean isRegularFile() {
    return file != null && Files.isRegularFile(file);
  }
}
