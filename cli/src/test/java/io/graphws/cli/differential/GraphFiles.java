package io.graphws.cli.differential;

import static io.graphws.cli.differential.Markup.each;
import static io.graphws.cli.differential.Markup.json;
import static io.graphws.cli.differential.Markup.xml;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the rows of a table that have both ends, in a format that holds a graph. */
final class GraphFiles {
  static final String FORMATS =
      "graphml gml dot json pajek mtx metis dimacs adjacency matrix cyclonedx npm obo ntriples";

  /** An empty weight or kind is left out of the file. */
  private record Edge(String source, String target, String weight, String kind) {}

  private final List<String> ids;
  private final List<Edge> edges;
  private final boolean directed;
  private final boolean weighted;

  private GraphFiles(Table table, Dice dice) {
    int weight = table.names().indexOf("weight");
    int kind = table.names().indexOf("kind");
    ids = table.ids();
    edges =
        table.rows().stream()
            .map(
                row ->
                    new Edge(
                        Table.cell(row, table.source()),
                        Table.cell(row, table.target()),
                        Table.cell(row, weight),
                        Table.cell(row, kind)))
            .filter(edge -> !edge.source.isEmpty() && !edge.target.isEmpty())
            .toList();
    directed = dice.percent(70);
    weighted = weight >= 0;
  }

  static Input write(String format, Table table, Dice dice) {
    GraphFiles graph = new GraphFiles(table, dice);
    return switch (format) {
      case "graphml" -> Input.text("graphml", graph.graphml());
      case "gml" -> Input.text("gml", graph.gml());
      case "dot" -> Input.text("dot", dice.pick("", "", "strict ") + graph.dot());
      case "json" -> Input.text("json", graph.nodeLink());
      case "pajek" -> Input.text("net", graph.pajek());
      case "mtx" -> Input.text("mtx", graph.matrixMarket());
      case "metis" -> Input.text("graph", graph.metis());
      case "dimacs" -> Input.text("gr", graph.dimacs());
      case "adjacency" -> Input.text("txt", graph.adjacency(), "--format=adjacency");
      case "matrix" -> Input.text("csv", graph.matrix());
      case "cyclonedx" -> Input.text("cdx.json", graph.bill());
      case "npm" -> Input.text("json", graph.packageLock());
      case "obo" -> Input.text("obo", graph.obo());
      case "ntriples" -> Input.text("nt", graph.triples());
      default -> throw new IllegalArgumentException(format);
    };
  }

  private String graphml() {
    return """
        <graphml xmlns='http://graphml.graphdrawing.org/xmlns'>
        <key id='l' for='node' attr.name='label'/>%s<key id='k' for='edge' attr.name='kind'/>
        <graph edgedefault='%s'>
        %s%s</graph></graphml>
        """
        .formatted(
            weighted ? "<key id='w' for='edge' attr.name='weight' attr.type='double'/>" : "",
            directed ? "directed" : "undirected",
            vertices(id -> "<node id='%s'><data key='l'>The %<s</data></node>".formatted(xml(id))),
            edges(
                edge ->
                    "<edge source='%s' target='%s'>%s%s</edge>"
                        .formatted(
                            xml(edge.source),
                            xml(edge.target),
                            optional("<data key='w'>%s</data>", edge.weight),
                            optional("<data key='k'>%s</data>", edge.kind))));
  }

  private String gml() {
    return "graph [ directed %d\n%s%s]\n"
        .formatted(
            directed ? 1 : 0,
            vertices(
                id ->
                    "node [ id %d label \"%s\" ]"
                        .formatted(number(id), id.replace("\"", "&quot;"))),
            edges(
                edge ->
                    "edge [ source %d target %d".formatted(number(edge.source), number(edge.target))
                        + optional(" weight %s", edge.weight)
                        + optional(" kind \"%s\"", edge.kind)
                        + " ]"));
  }

  private String dot() {
    return (directed ? "digraph {\n" : "graph {\n")
        + vertices(id -> json(id) + " [label=" + json("The " + id) + "];")
        + edges(
            edge ->
                json(edge.source)
                    + (directed ? " -> " : " -- ")
                    + json(edge.target)
                    + optional(" [weight=\"%s\"]", edge.weight)
                    + optional(" [kind=\"%s\"]", edge.kind))
        + "}\n";
  }

  private String nodeLink() {
    return "{\"directed\":%b,\"nodes\":[%s],\n\"links\":[%s]}"
        .formatted(
            directed,
            each(ids, ",", id -> "{\"id\":%s,\"label\":%s}".formatted(json(id), json("The " + id))),
            each(
                edges,
                ",\n",
                edge ->
                    "{\"source\":%s,\"target\":%s%s%s}"
                        .formatted(
                            json(edge.source),
                            json(edge.target),
                            optional(",\"weight\":%s", edge.weight),
                            optional(",\"kind\":\"%s\"", edge.kind))));
  }

  private String pajek() {
    return "*Vertices %d\n".formatted(ids.size())
        + vertices(id -> number(id) + " " + json(id))
        + (directed ? "*Arcs\n" : "*Edges\n")
        + edges(this::numbered);
  }

  private String matrixMarket() {
    return "%%%%MatrixMarket matrix coordinate %s %s\n%d %<d %d\n"
            .formatted(
                weighted ? "real" : "pattern",
                directed ? "general" : "symmetric",
                ids.size(),
                edges.size())
        + edges(this::numbered);
  }

  private String metis() {
    Function<String, List<String>> neighbours =
        id ->
            ids.stream()
                .filter(other -> !other.equals(id))
                .filter(other -> targets(id).contains(other) || targets(other).contains(id))
                .toList();
    int arcs = ids.stream().map(neighbours).mapToInt(List::size).sum();
    return "%d %d\n".formatted(ids.size(), arcs / 2)
        + vertices(id -> each(neighbours.apply(id), " ", other -> "" + number(other)));
  }

  private String dimacs() {
    return "c roads\np %s %d %d\n".formatted(weighted ? "sp" : "edge", ids.size(), edges.size())
        + edges(edge -> (weighted ? "a " : "e ") + numbered(edge));
  }

  private String adjacency() {
    return vertices(id -> id + each(targets(id), "", target -> " " + target));
  }

  private String matrix() {
    Function<String, String> label = id -> '"' + id.replace("\"", "\"\"") + '"';
    return each(ids, "", id -> "," + label.apply(id))
        + "\n"
        + vertices(id -> label.apply(id) + each(ids, "", other -> "," + entry(id, other)));
  }

  private String entry(String source, String target) {
    return from(source)
        .filter(edge -> edge.target.equals(target))
        .map(edge -> weighted ? edge.weight : "1")
        .findFirst()
        .orElse("0");
  }

  private String bill() {
    return "{\"bomFormat\":\"CycloneDX\",\"specVersion\":\"1.5\",\n\"components\":[%s],\n\"dependencies\":[%s]}"
        .formatted(
            each(
                ids,
                ",",
                id -> "{\"bom-ref\":%s,\"name\":%<s,\"version\":\"1\"}".formatted(json(id))),
            each(
                ids,
                ",\n",
                id ->
                    "{\"ref\":%s,\"dependsOn\":[%s]}"
                        .formatted(json(id), each(targets(id), ",", Markup::json))));
  }

  private String packageLock() {
    Function<List<String>, String> needs = names -> each(names, ",", id -> json(id) + ":\"*\"");
    return "{\"name\":\"top\",\"lockfileVersion\":3,\"packages\":{\n"
        + "\"\":{\"name\":\"top\",\"version\":\"1.0.0\",\"devDependencies\":{%s}}"
            .formatted(needs.apply(ids.stream().limit(2).toList()))
        + vertices(
            id ->
                ",%s:{\"version\":\"1.0.%d\",\"dependencies\":{%s}}"
                    .formatted(json("node_modules/" + id), number(id), needs.apply(targets(id))))
        + "}}";
  }

  private String obo() {
    Function<Edge, String> axiom =
        edge ->
            (edge.kind.isEmpty() ? "is_a:" : "relationship: " + edge.kind)
                + " X:%d ! a remark\n".formatted(number(edge.target));
    return "format-version: 1.2\n\n"
        + vertices(
            id ->
                "[Term]\nid: X:%d\nname: %s\n".formatted(number(id), id)
                    + each(from(id).toList(), "", axiom));
  }

  private String triples() {
    Function<String, String> iri =
        id -> "<http://example.org/" + URLEncoder.encode(id, StandardCharsets.UTF_8) + ">";
    String label = " <http://www.w3.org/2000/01/rdf-schema#label> ";
    return vertices(id -> iri.apply(id) + label + json(id) + " .")
        + edges(
            edge -> each(List.of(edge.source, "uses" + edge.kind, edge.target), " ", iri) + " .");
  }

  private Stream<Edge> from(String id) {
    return edges.stream().filter(edge -> edge.source.equals(id));
  }

  private List<String> targets(String id) {
    return from(id).map(Edge::target).distinct().toList();
  }

  private int number(String id) {
    return ids.indexOf(id) + 1;
  }

  private String numbered(Edge edge) {
    return number(edge.source) + " " + number(edge.target) + optional(" %s", edge.weight);
  }

  private String vertices(Function<String, String> line) {
    return each(ids, "", line.andThen(text -> text + "\n"));
  }

  private String edges(Function<Edge, String> line) {
    return each(edges, "", line.andThen(text -> text + "\n"));
  }

  private static String optional(String form, String value) {
    return value.isEmpty() ? "" : form.formatted(value);
  }
}
