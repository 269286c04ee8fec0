package io.graphws.loaders.open;

import com.github.luben.zstd.ZstdInputStream;
import io.graphws.loaders.GraphTooLargeException;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.syntax.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/**
 * Decompresses member after member. Zeros may follow a member, as tapes and disks pad with them.
 */
final class Decompressor extends BulkInputStream {
  private static final int BUFFER = 1 << 16;

  private final Compression compression;
  private final String name;
  private final InputStream packed;
  private @Nullable InputStream member;
  private long packedBytes;
  private long unpackedBytes;

  Decompressor(Compression compression, InputStream compressed, String name) {
    super(compressed);
    this.compression = compression;
    this.name = name;
    this.packed =
        new BufferedInputStream(
            new ProgressStream(compressed, count -> packedBytes += count), BUFFER) {
          @Override
          public void close() {} // a member closes what it reads, and more may follow
        };
  }

  @Override
  public int read(byte[] into, int at, int length) throws IOException {
    int count;
    try {
      count = readMembers(into, at, length);
    } catch (MemoryLimitException e) {
      throw new GraphTooLargeException(name, 3 * 1024L * e.getMemoryNeeded());
    } catch (MalformedGraphException | TemporaryFolderException e) {
      throw e;
    } catch (IOException e) {
      String detail = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
      throw new MalformedGraphException(
          name, 0, "the " + compression + " data is cut short or damaged" + detail);
    }
    unpackedBytes += Math.max(0, count);
    if (compression == Compression.XZ && Limits.expandsTooFar(packedBytes, unpackedBytes)) {
      throw Compression.expandsTooFar(name);
    }
    return count;
  }

  private int readMembers(byte[] into, int at, int length) throws IOException {
    while (member != null || skipPadding()) {
      if (member == null) {
        member = openMember();
      }
      int count = member.read(into, at, length);
      if (count >= 0) {
        return count;
      }
      member.close();
      member = null;
    }
    return -1;
  }

  /** Returns whether anything but zeros is left. */
  private boolean skipPadding() throws IOException {
    int next;
    do {
      packed.mark(1);
      next = packed.read();
    } while (next == 0);
    packed.reset();
    return next > 0;
  }

  private InputStream openMember() throws IOException {
    return switch (compression) {
      case NONE -> packed;
      // The JDK's reader can stop silently between members when it reads from a pipe.
      case GZIP -> new GzipCompressorInputStream(packed);
      case BZIP2 -> new BZip2CompressorInputStream(packed, false);
      case ZSTD -> {
        NativeZstd.load("zstd");
        yield new ZstdInputStream(packed).setLongMax(31);
      }
      case XZ ->
          new XZInputStream(
              packed,
              (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / 1024));
    };
  }

  @Override
  public void close() throws IOException {
    try {
      if (member != null) {
        member.close();
      }
    } finally {
      super.close();
    }
  }
}
