package io.graphws.loaders.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphws.engine.Engine;
import io.graphws.graphs.Graph;
import io.graphws.graphs.GraphBuilder;
import io.graphws.loaders.GraphTooLargeException;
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
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One load in progress: its options, the graph so far, and what the user will be told. */
public final class Reading {
  private static final int BAD_LINES_SHOWN = 5;
  private static final int HEAD = 1 << 16;

  public final String name;
  public final @Nullable Path file;
  public final ReadOptions options;
  public final Engine engine;
  public final GraphBuilder builder = Graph.builder();

  public final Labels labels = new Labels(this);

  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();
  private UnaryOperator<Graph> rework = UnaryOperator.identity();
  private boolean listsBothEnds;
  private @Nullable Graph adopted;
  private long sizeLimit = Long.MAX_VALUE;
  private final StringJoiner badLinesShown = new StringJoiner("; ");
  private long badLines;
  private long comments;
  private boolean declaredDirected = true;
  private Compression compression = Compression.NONE;
  private @Nullable Utf8Stream text;

  /** A look at the graph as it was listed, which may warn or refuse. */
  public interface Check {
    void accept(Graph graph) throws IOException;
  }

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
    Lookahead plain =
        compression == Compression.NONE
            ? input
            : new Lookahead(compression.decompress(input, name));
    int head = plain.peek(HEAD).length;
    if (head < HEAD) {
      sizeLimit = head;
    } else if (compression == Compression.NONE && file != null && Files.isRegularFile(file)) {
      sizeLimit = Files.size(file);
    }
    return plain;
  }

  /** Returns the number of plain bytes if that is known, or else a number too large to matter. */
  public long sizeLimit() {
    return sizeLimit;
  }

  /** Refuses a header that declares more items than the file has bytes, or too large a graph. */
  public void expect(long line, long items, int vertices, long edges) throws IOException {
    if (items > sizeLimit) {
      throw malformed(
          line,
          "the header declares "
              + items
              + " items, more than a file of "
              + sizeLimit
              + " bytes can hold");
    }
    requireHeap((long) (20.0 * vertices + (isDirected() ? 12.0 : 16.0) * (double) edges));
  }

  public void requireHeap(long bytes) throws GraphTooLargeException {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new GraphTooLargeException(name, (long) (1.6 * (double) bytes));
    }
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

  /** Runs a check once the graph is built. */
  public void afterwards(Check check) {
    checks.add(check);
  }

  /** Changes the graph once it is built and checked. */
  public void rework(UnaryOperator<Graph> change) {
    rework = change;
  }

  /** Says that an undirected edge may be listed from both ends, and is then one edge. */
  public void listsBothEnds() {
    listsBothEnds = true;
  }

  /** Takes a finished graph, which is rebuilt only if the options change it. */
  public void adopt(Graph graph) {
    declaredDirected = graph.isDirected();
    if (isDirected() == graph.isDirected() && options.vertexFile == null) {
      adopted = graph;
    } else {
      GraphCopy.into(builder, graph, isDirected(), graph::id);
    }
    if (isDirected() && !graph.isDirected()) {
      note("each edge read in both directions");
    }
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

  public LoadedGraph finish() throws IOException {
    engine.progress("building", 0);
    Graph graph =
        adopted != null ? adopted : builder.directed(isDirected() || listsBothEnds).build(engine);
    for (Check check : checks) {
      check.accept(graph);
    }
    graph = wantsWeights() ? graph : graph.unweighted();
    graph = labels.apply(rework.apply(isDirected() ? graph : graph.undirected(engine)));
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
