package io.graphws.loaders.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import io.graphws.loaders.MalformedGraphException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Compression: recognised by content when reading, and chosen by extension when writing. */
public enum Compression {
  NONE(""),
  GZIP(".gz"),
  BZIP2(".bz2"),
  ZSTD(".zst");

  private static final int BUFFER = 1 << 16;

  private final String suffix;

  Compression(String suffix) {
    this.suffix = suffix;
  }

  public static Compression recognize(Lookahead input) throws IOException {
    String head = new String(input.peek(10), ISO_8859_1);
    if (head.startsWith("\037\213")) {
      return GZIP;
    }
    // "BZh9" could begin a line of text, so the magic number of the first block must follow.
    if (head.startsWith("BZh")
        && (head.startsWith("1AY&SY", 4) || head.startsWith("\027rE8P", 4))) {
      return BZIP2;
    }
    return head.startsWith("(\265/\375") || head.startsWith("P*M\030") ? ZSTD : NONE;
  }

  public static Compression ofName(String name) {
    for (Compression compression : List.of(GZIP, BZIP2, ZSTD)) {
      if (name.toLowerCase(Locale.ROOT).endsWith(compression.suffix)) {
        return compression;
      }
    }
    return NONE;
  }

  /** Returns {@code csv} for {@code Graph.CSV.gz}, and an empty string if there is no extension. */
  public static String innerExtension(String name) {
    String inner =
        new File(name.substring(0, name.length() - ofName(name).suffix.length())).getName();
    int dot = inner.lastIndexOf('.');
    return dot < 0 ? "" : inner.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Reads every concatenated member, and fails on a damaged or missing end. */
  public InputStream decompress(InputStream compressed, String name) throws IOException {
    try {
      return new BulkInputStream(Codecs.reader(this, compressed)) {
        @Override
        public int read(byte[] into, int at, int length) throws IOException {
          try {
            return source.read(into, at, length);
          } catch (IOException e) {
            throw damaged(name, e);
          }
        }
      };
    } catch (IOException e) {
      throw damaged(name, e);
    }
  }

  private IOException damaged(String name, IOException cause) {
    String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
    return new MalformedGraphException(
        name, 0, "the " + this + " data is cut short or damaged" + detail);
  }

  public OutputStream compress(OutputStream plain) throws IOException {
    return this == NONE ? plain : Codecs.writer(this, plain);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Apart, so that a plain file loads none of the libraries. */
  private static final class Codecs {
    static InputStream reader(Compression compression, InputStream compressed) throws IOException {
      InputStream buffered = new BufferedInputStream(compressed, BUFFER);
      return switch (compression) {
        case NONE -> compressed;
        // The JDK's reader can stop silently between members when it reads from a pipe.
        case GZIP ->
            GzipCompressorInputStream.builder()
                .setInputStream(buffered)
                .setDecompressConcatenated(true)
                .get();
        case BZIP2 -> new BZip2CompressorInputStream(buffered, true);
        case ZSTD -> new ZstdInputStream(buffered).setLongMax(31);
      };
    }

    static OutputStream writer(Compression compression, OutputStream plain) throws IOException {
      return switch (compression) {
        case NONE -> plain;
        case GZIP -> new GZIPOutputStream(plain, BUFFER);
        case BZIP2 -> new BZip2CompressorOutputStream(new BufferedOutputStream(plain, BUFFER));
        case ZSTD -> new ZstdOutputStream(plain).setChecksum(true);
      };
    }
  }
}
