package io.graphws.loaders.write;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import org.jspecify.annotations.Nullable;

/**
 * A file that is already open, as {@code /dev/stdout} and {@code /dev/fd/3} name one. Others write
 * to it before and after this process does, so it must be neither replaced nor emptied.
 */
public final class Descriptor {
  private static final int MOST_LINKS = 40;

  /** The entry in a process's folder of descriptors. */
  private final Path entry;

  private Descriptor(Path entry) {
    this.entry = entry;
  }

  /** Follows links one at a time, since the last leads on to whatever the descriptor has open. */
  public static @Nullable Descriptor namedBy(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.exists(path); links++) {
      Path folder = path.getParent();
      if (folder == null) {
        break;
      }
      path = folder.toRealPath().resolve(path.getFileName());
      String name = path.toString();
      if (name.contains("/fd/") && name.matches("/(dev|proc/\\d+(/task/\\d+)?)/fd/\\d+")) {
        return new Descriptor(path);
      } else if (!Files.isSymbolicLink(path)) {
        break;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return null;
  }

  /**
   * Standard output and error are written as they stand, so that whoever shares them goes on from
   * where this stops. Java has no handle on any other, so it is opened again, to add to its end.
   */
  OutputStream open() throws IOException {
    String number = String.valueOf(entry.getFileName());
    boolean own =
        entry.startsWith("/dev") || entry.startsWith("/proc/" + ProcessHandle.current().pid());
    if (own && (number.equals("1") || number.equals("2"))) {
      return new FileOutputStream(number.equals("1") ? FileDescriptor.out : FileDescriptor.err) {
        @Override
        public void close() {}
      };
    } else if (isReadOnly()) {
      throw new FileSystemException(entry.toString(), null, "it is not open for writing");
    }
    return Channels.newOutputStream(Files.newByteChannel(entry, StandardOpenOption.APPEND));
  }

  /**
   * On Linux the link has the descriptor's mode. One that the shell left free may be the JVM's own.
   */
  private boolean isReadOnly() throws IOException {
    return Files.isSymbolicLink(entry)
        && !Files.getPosixFilePermissions(entry, LinkOption.NOFOLLOW_LINKS)
            .contains(PosixFilePermission.OWNER_WRITE);
  }
}
