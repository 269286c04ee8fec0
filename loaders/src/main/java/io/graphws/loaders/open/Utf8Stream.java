package io.graphws.loaders.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.syntax.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Text in any encoding, as valid UTF-8 with no byte-order mark.
 *
 * <p>With no mark and no word from the user, ASCII passes straight through, and the first other
 * character settles the matter: UTF-8 if it is valid as that, and otherwise Windows-1252. So
 * nothing is read twice, and a pipe works as a file does.
 */
final class Utf8Stream extends BulkInputStream {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private @Nullable CharsetDecoder decoder;
  private boolean guess;

  private ByteBuffer undecoded = ByteBuffer.allocate(0);
  private ByteBuffer decoded = ByteBuffer.allocate(0);
  private final CharBuffer characters = CharBuffer.allocate(BUFFER);
  private boolean ended;
  private long offset;

  private Utf8Stream(InputStream source, @Nullable Charset charset, String name) {
    super(source);
    this.name = name;
    this.decoder = charset == null ? null : charset.newDecoder();
  }

  static Utf8Stream of(Lookahead bytes, @Nullable Charset given, String name) throws IOException {
    String[][] marks = {
      {"\357\273\277", "UTF-8"},
      {"\377\376\0\0", "UTF-32LE"},
      {"\0\0\376\377", "UTF-32BE"},
      {"\377\376", "UTF-16LE"},
      {"\376\377", "UTF-16BE"}
    };
    for (String[] mark : marks) {
      if (bytes.startsWith(mark[0])) {
        while (bytes.startsWith(mark[0])) { // some tools add a mark to a file that has one
          bytes.discard(mark[0].length());
        }
        return new Utf8Stream(bytes, Charset.forName(mark[1]), name);
      }
    }
    refuseArchive(bytes, name);
    Charset known =
        given != null
            ? given
            : bytes.startsWith("<?xml ")
                ? declaredByXml(bytes.peek(256))
                : unmarkedUtf16(bytes.peek(256));
    return new Utf8Stream(bytes, known, name);
  }

  /** A declaration that could be read as ASCII can't be right about UTF-16. */
  private static @Nullable Charset declaredByXml(byte[] head) {
    Matcher declared =
        Pattern.compile("[^>]*encoding=[\"'](?!(?i)utf)([A-Za-z][\\w-]*)[\"']")
            .matcher(new String(head, ISO_8859_1));
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : null;
  }

  private static void refuseArchive(Lookahead bytes, String name) throws IOException {
    String[][] kinds = {
      {"PK\3\4", "a zip archive or a workbook, not text"},
      {"\320\317\021\340", "an old or encrypted Excel workbook; save it as .xlsx or CSV"},
      {"7z\274\257", "a 7z archive; unpack it first"},
      {"ARROW1\0", "an Arrow or Feather file; save it as Parquet"},
      {"SQLite format 3\0", "an SQLite database; export the table as CSV"},
      {"PAR1\025", "a Parquet file, not text"}
    };
    for (String[] kind : kinds) {
      if (bytes.startsWith(kind[0])) {
        throw new MalformedGraphException(name, 0, "this is " + kind[1]);
      }
    }
    if (new String(bytes.peek(262), ISO_8859_1).startsWith("ustar", 257)
        && bytes.peek(100)[99] == 0) {
      throw new MalformedGraphException(name, 0, "this is a tar archive; unpack it first");
    }
  }

  /** Delimiters and digits give UTF-16 away: their zero bytes all fall on one side. */
  private static @Nullable Charset unmarkedUtf16(byte[] head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) * 4 <= head.length
        || Math.min(zeros[0], zeros[1]) * 32 > head.length) {
      return null;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  /** Returns null while all has been ASCII, and nothing has named an encoding. */
  @Nullable Charset charset() {
    return decoder == null ? null : decoder.charset();
  }

  /** Returns whether a code page was assumed, which the text itself can't confirm. */
  boolean isGuess() {
    return guess;
  }

  @Override
  public int read(byte[] into, int at, int length) throws IOException {
    if (decoder == null) {
      int count = source.read(into, at, length);
      int ascii = count < 0 ? count : Bytes.skipAscii(into, at, at + count) - at;
      offset += Math.max(0, ascii);
      if (ascii < count) {
        chooseEncoding(into, at + ascii, count - ascii);
      }
      if (ascii != 0 || length == 0) {
        return ascii;
      }
    }
    while (!decoded.hasRemaining()) {
      if (ended && !undecoded.hasRemaining()) {
        return -1;
      }
      decodeMore(requireNonNull(decoder));
    }
    int count = Math.min(length, decoded.remaining());
    decoded.get(into, at, count);
    return count;
  }

  private void chooseEncoding(byte[] bytes, int from, int count) throws IOException {
    undecoded = ByteBuffer.allocate(Math.max(count, BUFFER)).put(bytes, from, count).flip();
    fill();
    ByteBuffer first = undecoded.duplicate();
    UTF_8.newDecoder().decode(first, CharBuffer.allocate(2), ended);
    // With an accented letter in UTF-8 further on, it is a stray byte, and a code page would garble
    // the rest.
    guess =
        first.position() == 0
            && !Pattern.compile("\303[\200-\277]|\342\200[\200-\277]")
                .matcher(new String(undecoded.array(), 0, undecoded.limit(), ISO_8859_1))
                .find();
    decoder = (guess ? Charset.forName("windows-1252") : UTF_8).newDecoder();
  }

  private void fill() throws IOException {
    undecoded = undecoded.capacity() == 0 ? ByteBuffer.allocate(BUFFER) : undecoded.compact();
    if (!ended) {
      int count = source.readNBytes(undecoded.array(), undecoded.position(), undecoded.remaining());
      ended = count < undecoded.remaining();
      undecoded.position(undecoded.position() + count);
    }
    undecoded.flip();
  }

  private void decodeMore(CharsetDecoder from) throws IOException {
    fill();
    CoderResult result = from.decode(undecoded, characters.clear(), ended);
    offset += undecoded.position();
    String text = characters.flip().toString();
    if (text.indexOf(0) >= 0) {
      throw new MalformedGraphException(
          name, 0, "this is not text: it has NUL bytes (--encoding helps if it is UTF-16)");
    }
    if (result.isError()) {
      String before = text.substring(Math.max(text.length() - 30, text.lastIndexOf('\n') + 1));
      throw new MalformedGraphException(
          name,
          0,
          "byte %d, after '%s', is not valid %s; --encoding names another encoding"
              .formatted(offset + 1, before, from.charset().name()));
    }
    decoded = ByteBuffer.wrap(text.getBytes(UTF_8));
  }
}
