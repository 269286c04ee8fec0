package io.graphws.loaders.formats.ontology;

import static java.util.Objects.requireNonNull;

import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.AttributedEdges;
import io.graphws.loaders.formats.lines.Cursor;
import io.graphws.loaders.formats.lines.TextReader;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Counted;
import io.graphws.loaders.report.Prose;
import io.graphws.loaders.report.Warning;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an OBO ontology: each term is a vertex, with an edge for each is_a and relationship. */
public final class OboReader extends TextReader {
  private static final String RELATION = "relation";

  /** What else each relation is called, by its Typedef: its name, and its cross-references. */
  private final Map<String, Set<String>> aliases = new HashMap<>();

  private final AttributedEdges links =
      new AttributedEdges(input, assembly, RELATION, this::standsFor).asSet();

  /** Typedefs come last, so a condition on the relation must wait for the end of the file. */
  private final List<Term> waiting = new ArrayList<>();

  private final Set<String> terms = new HashSet<>();
  private final Set<String> undefined = new LinkedHashSet<>();
  private boolean imports;
  private long instances;

  /** The term being read, or null in the header and in other stanzas. */
  private @Nullable Term term;

  /** The aliases of the Typedef being read, or null in other stanzas. */
  private @Nullable Set<String> typedef;

  /** The target that the file ends in the middle of, or right after. */
  private @Nullable String lastWord;

  private record Link(String relation, String target, long line) {}

  private record Term(long line, Map<String, String> tags, List<Link> links) {}

  public OboReader(Input input, Assembly assembly) throws IOException {
    super(input, assembly);
  }

  @Override
  protected void parse() throws IOException {
    findings.note("OBO");
    while (findLine("!", true)) {
      if (in.peek() == '[') {
        finishTerm();
        row(this::startStanza);
      } else {
        row(this::parseTag);
      }
    }
    finishTerm();
    addWaitingLinks();
    links.finish(true);
    if (instances > 0) {
      findings.note(Prose.count(instances, "instance") + " not used");
    }
    checkTargets();
  }

  private void startStanza() {
    String name = in.takeWhile(next -> next != ']' && !Bytes.isLineEnd(next));
    if (!in.accept(']')) {
      throw new BadLineException("a '[' is never closed");
    }
    if (name.equalsIgnoreCase("[Term")) {
      term = new Term(in.line(), new HashMap<>(), new ArrayList<>());
    }
    typedef = name.equalsIgnoreCase("[Typedef") ? new HashSet<>() : null;
    instances += name.equalsIgnoreCase("[Instance") ? 1 : 0;
  }

  private void parseTag() {
    long line = in.line();
    String tag = in.takeWhile(next -> next != ':' && !Bytes.isLineEnd(next)).strip();
    if (!in.accept(':')) {
      throw new BadLineException("expected 'tag: value', not " + BadLineException.quote(tag));
    }
    OboValue value = new OboValue(restOfLine());
    imports |= tag.equals("import");
    if (typedef != null && tag.equals("id")) {
      aliases.put(value.text(), typedef);
    } else if (typedef != null && (tag.equals("name") || tag.equals("xref"))) {
      typedef.add(value.text().replace(' ', '_'));
    }
    if (term == null) {
      return;
    }
    switch (tag) {
      case "id" -> {
        if (term.tags().putIfAbsent(tag, value.lastId("the id")) != null) {
          throw new BadLineException("a term has a second id; is a [Term] line missing?");
        }
      }
      case "is_a", "relationship" -> {
        String relation = tag.equals("is_a") ? tag : value.id("the relation");
        String target = value.lastId("the target");
        if (value.denies()) {
          findings.count(Counted.DENIALS, 1);
        } else {
          term.links().add(new Link(relation, target, line));
        }
        lastWord = in.peek() == Cursor.END && in.token().endsWith(target) ? target : null;
      }
      case "name" -> term.tags().putIfAbsent(tag, value.text());
      default -> {
        if (tag.equals(options.nameColumn)) {
          term.tags().putIfAbsent(tag, value.quotedOrText());
        }
      }
    }
  }

  /** A backslash at the end of a line joins the next to it. */
  private String restOfLine() {
    in.startToken();
    while (!in.atLineEnd()) {
      int next = in.next();
      if (next == '\\' && in.atLineEnd()) {
        in.skipLine();
      } else {
        in.append(next);
        if (next == '\\') {
          in.append(in.next());
        }
      }
    }
    return in.token();
  }

  private void finishTerm() throws IOException {
    Term finished = term;
    term = null;
    if (finished == null) {
      return;
    }
    String id = finished.tags().get("id");
    if (id == null) {
      findings.badLine(finished.line(), "a term has no id");
      return;
    }
    links.addVertex(id);
    terms.add(id);
    undefined.remove(id);
    assembly.labels.put(id, finished.tags());
    for (Link link : finished.links()) {
      if (!terms.contains(link.target())) {
        undefined.add(link.target());
      }
    }
    waiting.add(finished);
    if (options.where.isEmpty()) {
      addWaitingLinks();
    }
  }

  private void addWaitingLinks() throws IOException {
    for (Term each : waiting) {
      String id = requireNonNull(each.tags().get("id"));
      for (Link link : each.links()) {
        try {
          links.add(id, link.target(), true, Map.of(RELATION, link.relation()), link.line());
        } catch (BadLineException e) {
          findings.badLine(link.line(), e);
        }
      }
    }
    waiting.clear();
  }

  private boolean standsFor(String written, String relation) {
    return aliases.getOrDefault(relation, Set.of()).contains(written.replace(' ', '_'));
  }

  /** The format has no end mark, so targets that are never defined are all that shows a cut. */
  private void checkTargets() throws IOException {
    if (undefined.isEmpty()) {
      return;
    }
    String count = Prose.count(undefined.size(), "target");
    if (imports) {
      findings.note(count + " left to imports, which are not read");
    } else if (lastWord != null && undefined.contains(lastWord)) {
      findings.badLine(
          in.line(),
          new BadLineException(
              "the file ends in " + BadLineException.quote(lastWord) + ", which is no term",
              "is it cut short? If not, end its last line"));
    } else {
      findings.warn(
          Warning.Kind.CONTENT,
          "there is no [Term] for "
              + count
              + ", such as "
              + BadLineException.quote(undefined.iterator().next())
              + "; the file may be cut short, or be part of a larger ontology");
    }
  }
}
