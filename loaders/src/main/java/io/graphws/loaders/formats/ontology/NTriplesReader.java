package io.graphws.loaders.formats.ontology;

import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.AttributedEdges;
import io.graphws.loaders.formats.lines.TextReader;
import io.graphws.loaders.formats.ontology.RdfTerms.Literal;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Prose;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;

/** Reads N-Triples: an edge from each subject to its object, unless that is a literal. */
public final class NTriplesReader extends TextReader {
  private static final String PREDICATE = "predicate";

  /** Picks the same one of a subject's names whatever the order of the lines. */
  private static final BinaryOperator<Literal> BETTER_NAME =
      BinaryOperator.minBy(
          Comparator.comparingInt(NTriplesReader::rank)
              .thenComparing(Literal::language)
              .thenComparing(Literal::text));

  private final RdfTerms terms = new RdfTerms(in);
  private final AttributedEdges triples =
      new AttributedEdges(input, assembly, PREDICATE, Iris::standsFor).asSet();
  private final Map<String, Literal> names = new HashMap<>();
  private final String naming;

  /** A blank node is local to its file, so among several, "_:b" in a.nt is "_:b#a.nt". */
  private final String blankSuffix;

  private long literals;

  public NTriplesReader(Input input, Assembly assembly) throws IOException {
    super(input, assembly);
    this.blankSuffix = input.partName().isEmpty() ? "" : "#" + input.partName();
    this.naming =
        options.wantsOwnNames() && options.nameColumn != null ? options.nameColumn : Iris.LABEL;
  }

  @Override
  protected void parse() throws IOException {
    findings.note("N-Triples");
    Runnable triple = this::parseTriple;
    while (findLine("#", true)) {
      row(triple);
    }
    triples.finish(true);
    names.forEach(this::name);
    if (literals > 0) {
      findings.note("no edge for " + Prose.count(literals, "triple") + " with a literal");
    }
  }

  private void parseTriple() {
    String subject = terms.node("the subject", blankSuffix);
    String predicate = terms.iri("the predicate");
    if (!terms.atLiteral()) {
      String object = terms.node("the object", blankSuffix);
      terms.expectEnd();
      triples.add(subject, object, true, Map.of(PREDICATE, predicate), in.line());
      return;
    }
    Literal literal = terms.literal();
    terms.expectEnd();
    literals++;
    if (options.where.isEmpty() || options.keepVertices) {
      triples.addVertex(subject);
    }
    if (!Iris.standsFor(naming, predicate)) {
      return;
    }
    if (options.labels || options.wantsOwnNames()) {
      names.merge(subject, literal, BETTER_NAME);
    } else {
      name(subject, literal); // only so that the summary can say that there are labels
    }
  }

  private void name(String subject, Literal name) {
    if (options.wantsOwnNames() && options.nameColumn != null) {
      assembly.labels.put(subject, Map.of(naming, name.text()));
    } else {
      assembly.labels.put(subject, name.text());
    }
  }

  /** No language comes first, then English. */
  private static int rank(Literal name) {
    String language = name.language().toLowerCase(Locale.ROOT);
    return language.isEmpty() ? 0 : language.equals("en") || language.startsWith("en-") ? 1 : 2;
  }
}
