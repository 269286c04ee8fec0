package io.graphws.cli.options;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.open.Compression;
import io.graphws.loaders.open.Lookahead;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a file holds, as far as its first bytes show. */
enum ContentKind {
  SQLITE("an SQLite database", "SQLite format 3\0"),
  PARQUET("a Parquet table", "PAR1"),
  SNAPSHOT("a graphws snapshot", "\211GWS"),
  ZIP("a workbook or a zip archive", "PK\3\4"),
  PDF("a PDF document", "%PDF-"),
  MATRIX_MARKET("a Matrix Market matrix", "%%MatrixMarket"),
  SCRIPT("a script", "#!/"),
  BINARY("binary data"),
  GRAPHML("GraphML"),
  SVG("an SVG picture"),
  HTML("a web page"),
  XML("XML"),
  JSON_LINES("JSON Lines"),
  JSON("a JSON document"),
  DOT("a graph in DOT"),
  MERMAID("a Mermaid diagram"),
  TABLE("a table of delimited text"),
  /** A single line with no structure, such as a placeholder, is of no kind. */
  NONE("nothing"),
  PROSE("text that is no table");

  private static final int HEAD = 1 << 16;
  private static final int LINES = 20;

  private final String description;
  private final String signature;

  ContentKind(String description) {
    this(description, "");
  }

  ContentKind(String description, String signature) {
    this.description = description;
    this.signature = signature;
  }

  /** Says what a file holds, or returns null if that is what its name would have written to it. */
  static @Nullable String otherThanNamed(Path file) throws IOException {
    String name = file.toString();
    byte[] head;
    Compression compression;
    try (Lookahead stored = new Lookahead(Files.newInputStream(file))) {
      compression = Compression.recognize(stored);
      try (InputStream plain =
          compression == Compression.NONE ? stored : compression.decompress(stored, name)) {
        head = plain.readNBytes(HEAD);
      } catch (MalformedGraphException cutShort) {
        return null;
      }
    }
    ContentKind found = of(head);
    if (found == NONE) {
      return null;
    } else if (!found.suits(Compression.innerExtension(name))) {
      return found.description;
    }
    return compression == Compression.ofName(name)
        ? null
        : compression == Compression.NONE ? "data that is not compressed" : compression + " data";
  }

  private boolean suits(String extension) {
    return switch (extension) {
      case "parquet" -> this == PARQUET;
      case "gws" -> this == SNAPSHOT;
      case "mtx" -> this == MATRIX_MARKET;
      case "graphml" -> this == GRAPHML;
      case "svg" -> this == SVG;
      case "html", "htm" -> this == HTML;
      case "dot", "gv" -> this == DOT;
      case "mmd" -> this == MERMAID;
      case "jsonl", "ndjson", "json" -> this == JSON_LINES;
      // Under a table's own name, rows that are ragged or have a title are still a table.
      case "csv", "tsv", "tab", "el", "wel", "edges", "edgelist", "graph", "metis" ->
          this == TABLE || this == PROSE;
      default -> this == TABLE;
    };
  }

  private static ContentKind of(byte[] head) {
    String bytes = new String(head, ISO_8859_1);
    for (ContentKind kind : values()) {
      if (!kind.signature.isEmpty() && bytes.startsWith(kind.signature)) {
        return kind;
      }
    }
    boolean wide = bytes.startsWith("\377\376") || bytes.startsWith("\376\377");
    String text = wide ? new String(head, UTF_16) : bytes.replaceFirst("^\357\273\277", "");
    // An id may have a control character or two, but no table that can be read has a NUL.
    long controls =
        text.chars().filter(next -> next < ' ' && "\t\n\r\f\033".indexOf(next) < 0).count();
    return text.indexOf(0) >= 0 || controls > 2 + text.length() / 32
        ? BINARY
        : ofText(text.stripLeading(), head.length < HEAD);
  }

  private static ContentKind ofText(String text, boolean whole) {
    if (begins(text, "<[?!]|<\\w++(\\s[^>]*+)?>")) {
      Matcher root = Pattern.compile("<(\\w++)").matcher(text);
      return switch (root.find() ? root.group(1).toLowerCase(Locale.ROOT) : "") {
        case "graphml" -> GRAPHML;
        case "svg" -> SVG;
        case "html", "head", "meta" -> HTML;
        default -> XML;
      };
    } else if (begins(text, "\\{\\s*+[\"}]|\\[\\s*+([\\[\\]{\"\\d-]|\\z)")) {
      return areRows(text.replaceAll("\"(?:[^\"\\\\]++|\\\\.)*+\"", "")) ? JSON_LINES : JSON;
    } else if (begins(
        text,
        "(?is)(//[^\\n]*+\\s*+|/\\*.*?\\*/\\s*+){0,50}+(strict\\s++)?(di)?graph\\b[^\\n{,]*+\\s*+\\{")) {
      return DOT;
    } else if (begins(text, "(%%[^\\n]*+\\s*+){0,50}+(flowchart|graph) (LR|RL|TB|TD|BT)\\b")) {
      return MERMAID;
    }
    return ofLines(text, whole);
  }

  /** One object on one line is a row only if it is flat: a document may be minified. */
  private static boolean areRows(String withoutStrings) {
    return begins(withoutStrings, "\\{[^\\n{\\[]*+\\s*+\\z|[\\[{][^\\n]*[]}][ \\r]*+\\n[\\[{]");
  }

  /** A table has one word for its header, or some delimiter as often on each of its first lines. */
  private static ContentKind ofLines(String text, boolean whole) {
    String unquoted = text.replaceAll("\"[^\"]*+(\"|\\z)", "x");
    List<String> lines =
        unquoted
            .substring(0, whole ? unquoted.length() : Math.max(0, unquoted.lastIndexOf('\n')))
            .lines()
            .filter(line -> !line.isBlank())
            .limit(LINES)
            .toList();
    if (lines.isEmpty() || lines.get(0).matches("\\w++")) {
      return lines.size() > 1 ? TABLE : NONE;
    }
    for (char delimiter : ",\t;| ".toCharArray()) {
      Set<Long> counts = new HashSet<>();
      lines.forEach(line -> counts.add(line.chars().filter(next -> next == delimiter).count()));
      if (counts.size() == 1 && !counts.contains(0L) && (delimiter != ' ' || lines.size() > 1)) {
        return TABLE;
      }
    }
    return lines.size() > 1 ? PROSE : NONE;
  }

  private static boolean begins(String text, String pattern) {
    return Pattern.compile(pattern).matcher(text).lookingAt();
  }
}
