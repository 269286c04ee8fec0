package io.graphws.loaders.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.LoadedGraph;
import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.ReadOptionException;
import io.graphws.loaders.WeightUse;
import io.graphws.loaders.io.Compression;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.io.Utf8Stream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One load in progress: its options, the graph so far, and what the user will be told. */
public final class Reading {
  private static final int BAD_LINES_SHOWN = 5;

  public final String name;
  public final @Nullable Path file;
  public final ReadOptions options;
  public final Engine engine;
  public final GraphBuilder builder = Graph.builder();

  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Consumer<Graph>> checks = new ArrayList<>();
  private final StringJoiner badLinesShown = new StringJoiner("; ");
  private long badLines;
  private long comments;
  private boolean declaredDirected = true;
  private Compression compression = Compression.NONE;
  private @Nullable Utf8Stream text;

  public Reading(String name, @Nullable Path file, ReadOptions options, Engine engine) {
    this.name = name;
    this.file = file;
    this.options = options;
    this.engine = engine;
  }

  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder, not a file");
    }
    return Files.newInputStream(file);
  }

  /** Returns the plain bytes. */
  public Lookahead decompress(InputStream bytes) throws IOException {
    Lookahead input = new Lookahead(bytes);
    compression = Compression.recognize(input);
    return compression == Compression.NONE
        ? input
        : new Lookahead(compression.decompress(input, name));
  }

  /** Returns the text as valid UTF-8. */
  public Lookahead decode(Lookahead bytes) throws IOException {
    text = Utf8Stream.of(bytes, options.encoding, name);
    return new Lookahead(text);
  }

  /** Returns the file name's extension in lower case, beneath any for compression. */
  public String extension() {
    return Compression.innerExtension(name);
  }

  public void declareDirected(boolean directed) {
    declaredDirected = directed;
  }

  public boolean isDirected() {
    return options.directed != null ? options.directed : declaredDirected;
  }

  public boolean wantsWeights() {
    return options.weights != WeightUse.IGNORE;
  }

  /** Adds a phrase to the line that says how the file was read. */
  public void note(String phrase) {
    notes.add(phrase);
  }

  public void warn(String warning) {
    warnings.add(name + ": " + warning);
  }

  public void countComments(long lines) {
    comments += lines;
  }

  /** Runs a check, which may warn, once the graph is built. */
  public void afterwards(Consumer<Graph> check) {
    checks.add(check);
  }

  public MalformedGraphException malformed(long line, String cause) {
    return new MalformedGraphException(name, line, cause);
  }

  public ReadOptionException misused(String cause) {
    return new ReadOptionException(name, cause);
  }

  /** Throws for a malformed row, or records it if such rows are skipped. Call it in line order. */
  public void badLine(long line, String cause) throws MalformedGraphException {
    if (!options.skipBadLines) {
      throw malformed(line, cause + " (--skip-bad-lines goes on past such rows)");
    }
    if (++badLines <= BAD_LINES_SHOWN) {
      badLinesShown.add("line " + line + ": " + cause);
    }
  }

  /** Counts skipped rows whose details were not kept. */
  public void countBadLines(long lines) {
    badLines += lines;
  }

  /** Takes over the warnings of a second file. */
  public void include(Reading other) {
    other.sumUp();
    warnings.addAll(other.warnings);
  }

  public LoadedGraph finish() {
    engine.progress("building", 0);
    Graph graph = builder.directed(isDirected()).build(engine);
    checks.forEach(check -> check.accept(graph));
    sumUp();
    if (options.weights == WeightUse.REQUIRED && !graph.isWeighted()) {
      note("no weights, so every weight is 1");
    }
    Graph merged = options.dedupe == null ? graph : graph.deduplicated(options.dedupe, engine);
    if (options.dedupe != null) {
      note(count(graph.edgeCount() - merged.edgeCount(), "repeated edge") + " merged");
    }
    return new LoadedGraph(merged, String.join(", ", notes), List.copyOf(warnings));
  }

  private void sumUp() {
    if (compression != Compression.NONE) {
      note(compression.toString());
    }
    if (text != null && !text.charset().equals(UTF_8)) {
      note(text.charset().name());
    }
    if (text != null && text.isGuess()) {
      warn("not UTF-8, so read as " + text.charset().name() + "; --encoding names another");
    }
    if (comments > 0) {
      note(count(comments, "comment line") + " skipped");
    }
    if (badLines > 0) {
      note(count(badLines, "bad line") + " skipped");
      warn(
          "skipped "
              + count(badLines, "bad line")
              + " ("
              + badLinesShown
              + (badLines > BAD_LINES_SHOWN ? "; ...)" : ")"));
    }
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
