package io.graphws.loaders.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.graphws.engine.Engine;
import io.graphws.loaders.GraphTooLargeException;
import io.graphws.loaders.options.ReadOptions;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.report.Warning;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One open file: its plain bytes or its text, the options for it, and what is found out. */
public final class Input implements Closeable {
  private static final int HEAD = 1 << 16;

  public final Source source;
  public final ReadOptions options;
  public final Findings findings;
  public final Engine engine;

  private final Compression compression;
  private final Lookahead bytes;
  private final long sizeLimit;
  private final LongConsumer progress;
  private @Nullable Utf8Stream decoder;
  private @Nullable Lookahead text;
  private @Nullable Path spooled;
  private List<String> expectedHeader = List.of();
  private boolean amongOthers;

  private Input(
      Source source, Lookahead stored, ReadOptions options, Engine engine, LongConsumer progress)
      throws IOException {
    this.source = source;
    this.progress = progress;
    this.options = options;
    this.engine = engine;
    this.findings = new Findings(source.name(), options);
    this.compression = Compression.recognize(stored);
    if (compression == Compression.NONE) {
      refuseRemnant(stored);
    }
    this.bytes =
        compression == Compression.NONE
            ? stored
            : new Lookahead(compression.decompress(stored, source.name()));
    int head = bytes.peek(HEAD).length;
    this.sizeLimit = head < HEAD ? head : isPlainFile() ? source.size() : Long.MAX_VALUE;
  }

  /**
   * Even nothing takes some bytes to pack, so a packed file with no whole signature was cut short.
   */
  private void refuseRemnant(Lookahead stored) throws IOException {
    Compression named = Compression.ofName(source.name());
    String kind = named != Compression.NONE ? named.toString() : extension();
    if (named != Compression.NONE || kind.equals("zip")) {
      String head = new String(stored.peek(10), ISO_8859_1);
      for (String signature : List.of("\037\213", "BZh", "\3757zXZ", "(\265/\375", "PK\3\4")) {
        if (head.length() < 10 && (signature.startsWith(head) || head.startsWith(signature))) {
          throw findings.malformed(0, "the " + kind + " data is cut short or damaged");
        }
      }
    }
  }

  /** Opens a file, and has its progress hear of each byte as it is stored. */
  public static Input open(Source source, ReadOptions options, Engine engine, LongConsumer progress)
      throws IOException {
    InputStream stored = new ProgressStream(source.opener().open(), progress);
    try {
      return new Input(source, new Lookahead(stored), options, engine, progress);
    } catch (IOException | RuntimeException e) {
      stored.close();
      throw e;
    }
  }

  /** Returns the bytes, decompressed. */
  public Lookahead bytes() {
    return bytes;
  }

  /** Returns the text as valid UTF-8. From now on, {@link #bytes} is not to be read. */
  public Lookahead text() throws IOException {
    if (text == null) {
      decoder = Utf8Stream.of(bytes, options.encoding, source.name());
      text = new Lookahead(decoder);
    }
    return text;
  }

  /** Returns a file of the bytes, for a format that is read from its end. A pipe is copied. */
  public Path seekableFile() throws IOException {
    if (isPlainFile()) {
      return requireNonNull(source.file());
    }
    if (spooled == null) {
      spooled = TemporaryFolder.copy(bytes, source.name());
    }
    return spooled;
  }

  /** Opens the bytes as {@link #seekableFile} has them, but makes no copy of a remote file. */
  public RandomAccess openAnywhere() throws IOException {
    return compression == Compression.NONE && source.opener() instanceof RemoteFile remote
        ? remote.openAnywhere()
        : RandomAccess.of(seekableFile());
  }

  /** Reports progress through the {@link #seekableFile}, and may throw if the load is cancelled. */
  public void advance(long storedBytes) {
    progress.accept(isPlainFile() ? storedBytes : 0);
  }

  /** Says that the graph has other files, and gives any header by which this one's is known. */
  public void joinOthers(List<String> header) {
    amongOthers = true;
    expectedHeader = header;
  }

  /** Returns what tells this file from the graph's others, or an empty string if there are none. */
  public String partName() {
    return amongOthers ? source.path() : "";
  }

  public List<String> expectedHeader() {
    return expectedHeader;
  }

  private boolean isPlainFile() {
    return compression == Compression.NONE && source.isRegularFile();
  }

  /** Returns the file name's extension in lower case, beneath any for compression. */
  public String extension() {
    return Compression.innerExtension(source.name());
  }

  /** Returns the number of plain bytes if that is known, or else a number too large to matter. */
  public long sizeLimit() {
    return sizeLimit;
  }

  /** Refuses a file that would not fit, before anything is allocated for it. */
  public void requireHeap(long needed) throws GraphTooLargeException {
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new GraphTooLargeException(source.name(), (long) (1.6 * (double) needed));
    }
  }

  public boolean isCompressed() {
    return compression != Compression.NONE;
  }

  /** Returns the text's encoding, if anything has decided it yet. */
  public @Nullable Charset decidedCharset() {
    return decoder == null ? null : decoder.charset();
  }

  /** Returns the encoding of the text that has been read so far. */
  public Charset charset() {
    return requireNonNullElse(decidedCharset(), UTF_8);
  }

  /** Returns whether that is a code page that was only assumed. */
  public boolean guessesEncoding() {
    return decoder != null && decoder.isGuess();
  }

  /** Says how the file was stored, which only reading all of it shows. */
  public void describe() {
    if (isCompressed()) {
      findings.note(compression.toString());
    }
    if (!charset().equals(UTF_8)) {
      findings.note(charset().name());
    }
    if (guessesEncoding()) {
      findings.warn(
          Warning.Kind.ENCODING,
          "not UTF-8, so read as " + charset().name() + "; --encoding names another");
    }
  }

  @Override
  public void close() throws IOException {
    try {
      bytes.close();
    } finally {
      if (spooled != null) {
        Files.deleteIfExists(spooled);
      }
    }
  }
}
