package io.graphws.loaders.formats.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.edges.Assembly;
import io.graphws.loaders.open.Input;
import io.graphws.loaders.report.Findings;
import io.graphws.loaders.syntax.BadLineException;
import io.graphws.loaders.syntax.Limits;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads GraphML with the JDK's streaming parser, which is given no way to open anything else. */
public final class GraphmlReader {
  private final Findings findings;
  private final Elements elements;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private final XMLStreamReader xml;
  private final EdgeAttributes edgeAttributes;
  private int nesting;
  private int graphs;
  private boolean directedIfEmpty = true;

  private GraphmlReader(XMLStreamReader xml, Input input, Assembly assembly) {
    this.xml = xml;
    this.edgeAttributes = new EdgeAttributes(input.options);
    this.findings = input.findings;
    this.elements = new Elements(input, assembly);
  }

  public static void read(Input input, Assembly assembly) throws IOException {
    Findings findings = input.findings;
    findings.note("GraphML");
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Only &amp; and its like are left to count against these, and a large file has many.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", 0);
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", 0);
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", 0);
    // The parser would search all the declared prefixes for each element.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      new GraphmlReader(
              factory.createXMLStreamReader(new InputStreamReader(Doctype.blanked(input), UTF_8)),
              input,
              assembly)
          .read();
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof MalformedGraphException cause) {
        throw cause;
      }
      long line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
      throw findings.malformed(
          line, String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?Message: ", ""));
    }
  }

  private void read() throws IOException, XMLStreamException {
    try {
      document();
    } catch (BadLineException e) {
      throw findings.malformed(line(), e);
    }
  }

  private void document() throws IOException, XMLStreamException {
    while (next() != XMLStreamConstants.START_ELEMENT) {
      if (xml.getEventType() == XMLStreamConstants.DTD) {
        throw findings.malformed(line(), Doctype.HAS_DECLARATIONS);
      }
    }
    if (!name().equals("graphml")) {
      throw findings.malformed(line(), "this is <" + name() + ">, not <graphml>");
    }
    while (nextChild()) {
      switch (name()) {
        case "key" -> key();
        case "graph" -> {
          graphs++;
          graph();
        }
        default -> text();
      }
    }
    while (xml.hasNext()) {
      next(); // so that a second document is refused
    }
    elements.finish(directedIfEmpty, graphs);
  }

  private void key() throws XMLStreamException {
    String id = requireNonNullElse(attribute("id"), "");
    String name = requireNonNullElse(attribute("attr.name"), id);
    boolean forEdges = requireNonNullElse(attribute("for"), "all").matches("edge|all");
    keyNames.put(id, name);
    if (forEdges
        && requireNonNullElse(attribute("attr.type"), "").matches("int|long|float|double")) {
      elements.holdsNumbers(name);
    }
    while (nextChild()) {
      boolean isDefault = name().equals("default");
      String value = text();
      if (isDefault && forEdges) {
        edgeAttributes.put(edgeDefaults, name, value);
      }
    }
  }

  /** Graphs inside nodes and edges are flattened. {@link #next} bounds how deep they go. */
  private void graph() throws IOException, XMLStreamException {
    boolean directed = isDirected("edgedefault", "directed", "undirected", true);
    directedIfEmpty = directed;
    while (nextChild()) {
      long line = line();
      switch (name()) {
        case "node" -> elements.node(attribute("id"), data(Map.of()), line);
        case "edge" ->
            elements.edge(
                attribute("source"),
                attribute("target"),
                isDirected("directed", "true|1", "false|0", directed),
                data(edgeDefaults),
                line);
        case "hyperedge", "locator" -> {
          findings.badLine(line, "a <" + name() + "> can't be read as edges");
          text();
        }
        default -> text();
      }
    }
  }

  private boolean isDirected(String name, String yes, String no, boolean otherwise)
      throws IOException {
    String value = attribute(name);
    if (value != null && !value.matches(yes + "|" + no)) {
      throw findings.malformed(line(), name + " can't be " + BadLineException.quote(value));
    }
    return value == null ? otherwise : value.matches(yes);
  }

  private Map<String, String> data(Map<String, String> defaults)
      throws IOException, XMLStreamException {
    Map<String, String> data = new HashMap<>(defaults);
    while (nextChild()) {
      String key = attribute("key");
      if (name().equals("graph")) {
        graph();
      } else if (name().equals("data") && key != null) {
        data.put(keyNames.getOrDefault(key, key), text());
      } else {
        text();
      }
    }
    return data;
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    nesting += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
    if (nesting > Limits.NESTING) {
      throw Limits.tooDeep();
    }
    return event;
  }

  /** Returns the current element's name, without any prefix. */
  private String name() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** Moves to the current element's next child, or to its end and returns false. */
  private boolean nextChild() throws XMLStreamException {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /**
   * Moves to the current element's end, and returns its own text, cut off past the limit for ids.
   */
  private String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (depth == 1 && xml.isCharacters() && text.length() <= Limits.ID_BYTES) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  private @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  private long line() {
    return xml.getLocation().getLineNumber();
  }
}
