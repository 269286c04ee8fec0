package io.graphws.cli.differential;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Every way in which today's build is meant to differ from the latest release. Each is a corrected
 * wrong result, or a warning about a real hazard. A new release empties the list.
 */
final class IntendedDifferences {
  private static final String WEIGHTED = "source,target,weight:double / ";
  private static final String NO_VALUE = "|NULL|NA|None|#N/A|\\\\N";
  private static final String EDGE_LISTS = "reduce|subgraph|mst";

  /** This warning lists cells as they are spelled, so a corrected table words it otherwise. */
  private static final String KEEPS_NO_ROW = "(new|lost) warning: .* keeps no row; .*";

  static final List<Rule> RULES =
      List.of(
          // Conditions
          Rule.of(
                  "A typed number was compared as the text that it prints as",
                  new Example(
                      "closure --where=p!=0.5 -o a.csv",
                      "parquet",
                      "source,target,p:decimal / a,b,0.5 / b,c,1"),
                  where(Equality::matchesTypedNumber).and(facts -> facts.reads("parquet|xlsx")))
              .readsAs(
                  given ->
                      Equality.rewrite(
                          given,
                          (where, table) ->
                              where.matchesTypedNumber() ? table.asText(where.column()) : table))
              .differs(KEEPS_NO_ROW),
          Rule.of(
                  "Text that is plainly a printed number did not match that number",
                  new Example(
                      "closure --where=p=1|0.0005 -o a.csv",
                      "csv",
                      "source,target,p / a,b,1.00 / b,c,5e-04 / c,d,2"),
                  where(condition -> condition.hasCell("\\d+\\.00+|[\\d.]+e-\\d+")))
              .readsAs(
                  given ->
                      Equality.rewrite(
                          given,
                          (where, table) -> table.map(where.column(), where::asTheValueIsSpelled))),
          Rule.of(
                  "Spaces at the ends of a cell counted in a condition, except in unquoted CSV",
                  new Example(
                      "closure --where=kind!=dev -o a.csv",
                      "xlsx",
                      "source,target,kind / a,b,dev  / b,c,prod"),
                  where(condition -> condition.hasCell(" .*|.* ")))
              .readsAs(
                  given ->
                      Equality.rewrite(
                          given, (where, table) -> table.map(where.column(), String::strip)))
              .differs(KEEPS_NO_ROW),
          Rule.of(
                  "A very small bound was refused as no number",
                  new Example(
                      "closure --where=e<1e-150 -o a.csv", "csv", "source,target,e / a,b,0"),
                  facts -> facts.given().values("--where").contains("e<1e-150"))
              .differs("status 2 became 0: .*'1e-150' is not one.*"),
          Rule.of(
                  "A value that no row has may be a slip",
                  new Example(
                      "closure --where=kind!=dve -o a.csv", "csv", "source,target,kind / a,b,dev"),
                  where(Equality::hasValueOfNoRow).or(Facts::csvSpellsAValueOtherwise))
              .warns("--where: no row has .* as its \\w+"),

          // Ids and rows
          Rule.of(
                  "A workbook's numbers have 15 digits, and the rest made a second vertex",
                  new Example(
                      "closure -o a.csv",
                      "xlsx",
                      "source:double,target:double / 1.1,1.2000000000000002 / 1.2,1.3"),
                  facts -> facts.reads("xlsx") && facts.hasId("1\\.2000000000000002"))
              .readsAs(given -> withFifteenDigits(given.table())),
          Rule.of(
                  "A rare spelling of an id may be a slip",
                  new Example(
                      "closure -o a.csv", "csv", "source,target / auth,a / auth,b / AUTH,c"),
                  Facts::hasIdsAlikeButForCaseOrFullStop)
              .warnsStrictly("ids such as .* though alike but for letter case, .*"),
          Rule.of(
                  "An input with no rows passed every gate in silence",
                  new Example("cycles --fail --strict -o a.csv", "csv", "source,target"),
                  Facts::hasNoRow)
              .warnsStrictly("the input is empty: it has no rows, so there is no edge"),
          Rule.of(
                  "A compressed file of no bytes is damaged, and was an empty graph",
                  new Example("closure DIR/empty.csv.gz -o a.csv", Map.of("empty.csv.gz", "")),
                  names("empty.csv.gz"))
              .differs("status 0 became 3: .*empty.csv.gz: .*"),
          Rule.of(
                  "An id that starts with # was dropped from a file of vertices, as a comment",
                  new Example(
                      "closure --vertex-file=DIR/hash.csv -o a.csv",
                      "csv",
                      "source,target / a,b",
                      Map.of("hash.csv", "vertex / #x / a")),
                  names("hash.csv"))
              .differs("key vertices: 2 became 3"),
          Rule.of(
                  "The same, from a file of sources",
                  new Example(
                      "closure --from-file=DIR/hashes.csv -o a.csv",
                      "csv",
                      "source,target / a,#x / b,c",
                      Map.of("hashes.csv", "vertex / #x / c")),
                  names("hashes.csv"))
              .ignores("#x\n|\"#x\"\n")
              .differs("key result.reached: 1 became 2"),

          // Weights
          Rule.of(
                  "A missing weight made convert refuse the file, or drop the edge",
                  new Example("convert -o a.csv", "csv", WEIGHTED + "a,b,2 / a,c,"),
                  facts ->
                      facts.runs("convert")
                          && facts.weights(NO_VALUE) > 0
                          && !facts.choosesByWeight())
              .readsAs(IntendedDifferences::withMissingWeightsOfOne)
              .warns("rows differ in their number of fields, .*") // with no header, as elsewhere
              .warns("some edges, as on .*, have no weight, and were given 1"),
          Rule.of(
                  "The same, where the third column of a file with no header holds the weights",
                  new Example("convert DIR/bare.csv -o a.csv", Map.of("bare.csv", "1,2,3 / 1,3,")),
                  facts -> facts.runs("convert") && facts.reads("csv|jsonl|"))
              .differs("status 3 became 0: .* the weight is missing .*"),
          Rule.of(
                  "Weights that a double can't tell apart were rounded in silence",
                  new Example("mst -o a.csv", "csv", WEIGHTED + "a,b,1700000000000000001"),
                  facts -> facts.weights("\\d{17,}") > 0)
              .warnsStrictly("some weights were rounded to the 16 digits .*"),
          Rule.of(
                  "Repeated edges whose weights add up to infinity lost their edge",
                  new Example(
                      "mst --dedupe=sum -o a.csv", "csv", WEIGHTED + "a,b,1e308 / a,b,1e308"),
                  facts -> facts.given().has("--dedupe=sum") && facts.weights("1e308") > 1)
              .differs("status 0 became 3: .* add up to more than a double can hold.*"),
          Rule.of(
                  "A tree's total weight overflowed in silence",
                  new Example("mst -o a.csv", "csv", WEIGHTED + "a,b,1e308 / b,c,1e308"),
                  facts -> facts.runs("mst") && facts.weights("1e308") > 1)
              .warns("the edges are right, but their total weight is more than a double can hold"),

          // Graph formats
          Rule.of(
                  "A statement that is made twice was two edges",
                  new Example("pagerank -o a.csv", "ntriples", "source,target / a,b / a,b / a,c"),
                  facts -> facts.reads("ntriples|obo"))
              .readsAs(given -> withoutRepeatedStatements(given.table())),
          Rule.of(
                  "A relationship of cardinality 0 denies an edge, and was one",
                  new Example(
                      "components DIR/denied.obo -o a.csv",
                      Map.of(
                          "denied.obo",
                          "[Term] / id: X:1 / is_a: X:2 / relationship: has_part X:2 {cardinality=\"0\"}"
                              + " /  / [Term] / id: X:2 / ")),
                  names("denied.obo"))
              .differs("key edges: 2 became 1"),
          Rule.of(
                  "A relation was not found by its Typedef's name",
                  new Example(
                      "convert --where=relation=is_a|part_of --keep-vertices DIR/typedef.obo -o a.csv",
                      Map.of(
                          "typedef.obo",
                          "[Term] / id: X:1 / is_a: X:2 /  / [Term] / id: X:2 / relationship: R:50 X:1"
                              + " /  / [Typedef] / id: R:50 / name: part_of / ")),
                  names("typedef.obo"))
              .ignores("X:2,X:1\n")
              .differs("key edges: 1 became 2"),
          Rule.of(
                  "Packages marked extraneous aren't installed, and made a cycle",
                  new Example(
                      "cycles --fail DIR/extraneous.json -o a.csv",
                      Map.of(
                          "extraneous.json",
                          """
                          {"name":"top","lockfileVersion":3,"packages":{"":{"name":"top"},
                          "node_modules/a":{"version":"1","extraneous":true,"dependencies":{"a":"1"}}}}
                          """)),
                  names("extraneous.json"))
              .differs("status 4 became 0: .*"),

          // Writing
          Rule.of(
                  "A list of edges lost the result's isolated vertices in silence",
                  new Example("reduce -o a.csv", "csv", "source,target / a,b / z,"),
                  facts ->
                      (facts.runs(EDGE_LISTS)
                              || (facts.runs("convert") && facts.given().has("--names")))
                          && facts.answerHasVertexWithNoEdge())
              .warns("an edge list can't hold isolated vertices: \\d+ left out"),
          Rule.of(
                  "Edges without direction were written as text that reads back as directed",
                  new Example("mst --undirected -o a.csv", "csv", "source,target / a,b"),
                  facts ->
                      facts.runs(EDGE_LISTS)
                          && facts.writes("csv|tsv|jsonl")
                          && facts.isUndirected())
              .warns(
                  "this format can't say that the graph is undirected; read it with --undirected"),
          Rule.of(
                  "A result that was written as a graph lost the input's weights",
                  new Example("components -o a.graphml", "csv", WEIGHTED + "a,b,2"),
                  facts ->
                      facts.runs("reduce|subgraph|components")
                          && facts.writes("graphml|dot")
                          && (facts.given().table().columns().size() > 2 || facts.reads("matrix")))
              .ignores(
                  " \\[[wW]eight=\"[^\"]*\"]| *<key id=\"weight\".*\n"
                      + "|(?<=\")><data key=\"weight\">[^<]*</data></edge(?=>)|(?<=<edge .{1,200}\")/(?=>)")
              .warns("the weights were left out, since not all could be read; .*")
              .warns("some edges, as on .*, have no weight, and were given 1"),
          Rule.of(
                  "Graphviz takes weight for a setting, and crashes on a large one",
                  new Example("convert -o a.dot", "csv", WEIGHTED + "a,b,1000000000"),
                  facts -> facts.writes("dot") && facts.weights("\\d{8,}|1e308") > 0)
              .ignores("(?<=\\[)[wW](?=eight=)")
              .warns("the weights are in the attribute 'Weight', since .*"),
          Rule.of(
                  "Other readers of Matrix Market add repeated entries up",
                  new Example("convert -o a.mtx", "csv", WEIGHTED + "1,2,3 / 1,2,4"),
                  facts -> facts.writes("mtx") && facts.answerRepeatsAnEdge())
              .warns("some edges are repeated, and other readers of a matrix add .*"),
          Rule.of(
                  "An id with a NUL was written as text that can't be read back",
                  new Example("convert -o a.csv", "parquet", "source,target / a,b\0c"),
                  facts -> facts.hasId(".*\0.*") && facts.writes("csv|tsv"))
              .differs("status 0 became 1: .* delimited text can't hold the id .*"));

  private IntendedDifferences() {}

  private static Predicate<Facts> where(Predicate<Equality> test) {
    return facts -> Equality.in(facts.given()).stream().anyMatch(test);
  }

  /** Matches only the example that has this file. */
  private static Predicate<Facts> names(String file) {
    return facts -> facts.given().arguments().stream().anyMatch(word -> word.endsWith("/" + file));
  }

  private static Table withFifteenDigits(Table table) {
    return table.type(table.target()) == Table.Type.DOUBLE
        ? table.map(table.target(), id -> id.replace("1.2000000000000002", "1.2"))
        : table;
  }

  private static Table withMissingWeightsOfOne(Case given) {
    Table table = given.table();
    return table.map(table.target() + 1, cell -> cell.matches(NO_VALUE) ? "1" : cell);
  }

  private static Table withoutRepeatedStatements(Table table) {
    Set<List<String>> seen = new HashSet<>();
    int kind = table.names().indexOf("kind");
    return table.with(
        table.rows().stream()
            .filter(
                row ->
                    seen.add(
                        List.of(
                            Table.cell(row, table.source()),
                            Table.cell(row, kind),
                            Table.cell(row, table.target()))))
            .toList());
  }
}
