package io.graphws.loaders.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.syntax.Limits;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** Compression: recognised by content when reading, and chosen by extension when writing. */
public enum Compression {
  NONE(""),
  GZIP(".gz"),
  BZIP2(".bz2"),
  ZSTD(".zst"),
  XZ(".xz");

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
    if (head.startsWith("\3757zXZ")) {
      return XZ;
    }
    return head.startsWith("(\265/\375") || head.startsWith("P*M\030") ? ZSTD : NONE;
  }

  public static Compression ofName(String name) {
    for (Compression compression : values()) {
      if (compression != NONE && name.toLowerCase(Locale.ROOT).endsWith(compression.suffix)) {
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
  public InputStream decompress(InputStream compressed, String name) {
    return new Decompressor(this, compressed, name);
  }

  static MalformedGraphException expandsTooFar(String name) {
    return new MalformedGraphException(
        name,
        0,
        "it unpacks to more than the limit of "
            + Limits.EXPANSION
            + " times its size; unpack it first");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
