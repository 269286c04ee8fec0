package io.graphws.loaders.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.edges.AttributedEdges;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.syntax.BadLineException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Node-link data, as NetworkX, D3 and Cytoscape write it. */
final class NodeLink {
  /** These say which edge it is, rather than anything about it. */
  private static final List<String> IDENTITY =
      List.of("source", "target", "from", "to", "id", "key", "index");

  private final Cursor json;
  private final Input input;
  private final Assembly assembly;
  private final AttributedEdges edges;
  private final Nodes nodes;
  private final List<String> unwanted = new ArrayList<>(IDENTITY);

  /** Edges that came before the nodes, and whose ends may be places among them. */
  private final List<Link> waiting = new ArrayList<>();

  private boolean nodesRead;
  private @Nullable String edgesKey;

  /** Cytoscape leaves out the key for edges when there are none. */
  private boolean cytoscape;

  private record Link(
      Element.Reference source,
      Element.Reference target,
      Map<String, String> attributes,
      long line) {}

  NodeLink(Cursor json, Input input, Assembly assembly) {
    this.json = json;
    this.input = input;
    this.assembly = assembly;
    this.edges = new AttributedEdges(input, assembly, "");
    this.nodes = new Nodes(edges, assembly);
    unwanted.removeAll(input.options.namedColumns());
  }

  /** Reads a member of the document, if it is one of this format's. */
  boolean read(String key) throws IOException {
    if (key.equals("elements") && json.atObject()) {
      json.members(key, this::readGroup);
    } else if (!json.atArray()) {
      return false;
    } else if (key.equals("nodes")) {
      json.items(key, () -> node(Element.read(json)));
      nodesRead = true;
    } else if (key.equals("links") || key.equals("edges") || key.equals("elements")) {
      if (edgesKey != null) {
        throw new BadLineException(
            "there are edges under both \"" + edgesKey + "\" and \"" + key + "\"");
      }
      edgesKey = key;
      json.items(key, () -> element(Element.read(json), key.equals("elements")));
    } else {
      return false;
    }
    return true;
  }

  private void readGroup(String key) throws IOException {
    if (key.equals("nodes") || key.equals("edges")) {
      if (!read(key) && !json.at(JsonToken.VALUE_NULL)) {
        throw new BadLineException(key + " is not an array");
      }
      cytoscape = true;
    } else {
      json.skip();
    }
  }

  boolean wasFound() {
    return edgesKey != null || cytoscape;
  }

  private void node(Element node) throws IOException {
    try {
      nodes.declare(node);
    } catch (BadLineException e) {
      nodes.skip();
      input.findings.badLine(node.line, e);
    }
  }

  private void element(Element element, boolean mayBeNode) throws IOException {
    Element.Reference source = element.source();
    Element.Reference target = element.target();
    if (mayBeNode
        && !element.isEdge()
        && (element.id() != null || (source == null && target == null))) {
      node(element);
    } else if (source == null || target == null) {
      input.findings.badLine(
          element.line, "an edge has no " + (source == null ? "source" : "target"));
    } else {
      unwanted.forEach(element.attributes::remove);
      element.numbers.forEach(edges::holdsNumbers);
      if (nodesRead) {
        add(new Link(source, target, element.attributes, element.line));
      } else {
        waiting.add(new Link(source, target, Map.copyOf(element.attributes), element.line));
      }
    }
  }

  private void add(Link link) throws IOException {
    try {
      edges.add(
          nodes.idOf(link.source()),
          nodes.idOf(link.target()),
          true,
          link.attributes(),
          link.line());
    } catch (BadLineException e) {
      input.findings.badLine(link.line(), e);
    }
  }

  /** Takes the document's "directed", which may come after the edges. */
  void finish(@Nullable String directed) throws IOException {
    if (directed != null && !directed.equals("true") && !directed.equals("false")) {
      throw new BadLineException("\"directed\" is neither true nor false");
    }
    input.findings.note("node-link JSON");
    for (Link link : waiting) {
      add(link);
    }
    nodes.finish(input.findings);
    edges.finish(true);
    assembly.declareDirected(!"false".equals(directed));
  }
}
