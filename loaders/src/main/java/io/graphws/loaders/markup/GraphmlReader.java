package io.graphws.loaders.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.graphws.loaders.MalformedGraphException;
import io.graphws.loaders.io.Lookahead;
import io.graphws.loaders.spi.BadLineException;
import io.graphws.loaders.spi.Limits;
import io.graphws.loaders.spi.Reading;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads GraphML with the JDK's streaming parser, which is given no way to open anything else. */
public final class GraphmlReader {
  private final Reading reading;
  private final Elements elements;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private final XMLStreamReader xml;
  private int graphs;
  private boolean directedIfEmpty = true;

  private GraphmlReader(XMLStreamReader xml, Reading reading) {
    this.xml = xml;
    this.reading = reading;
    this.elements = new Elements(reading);
  }

  public static void read(Lookahead text, Reading reading) throws IOException {
    reading.note("GraphML");
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Only &amp; and its like are left to count against these, and a large file has many.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", 0);
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", 0);
    factory.setProperty(
        "http://www.oracle.com/xml/jaxp/properties/maxElementDepth", Limits.NESTING);
    try {
      new GraphmlReader(
              factory.createXMLStreamReader(new InputStreamReader(withoutDoctype(text), UTF_8)),
              reading)
          .document();
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof MalformedGraphException cause) {
        throw cause;
      }
      long line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
      throw reading.malformed(
          line, String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
    }
  }

  /**
   * Told of an external DTD that it may not read, the parser would drop unknown entities silently.
   */
  private static InputStream withoutDoctype(Lookahead text) throws IOException {
    String head = new String(text.peek(1 << 16), ISO_8859_1);
    text.discard(head.length());
    String rest =
        Pattern.compile("<!DOCTYPE[^\\[>]*>")
            .matcher(head)
            .replaceFirst(doctype -> doctype.group().replaceAll("[^\r\n]", ""));
    return new SequenceInputStream(new ByteArrayInputStream(rest.getBytes(ISO_8859_1)), text);
  }

  private void document() throws IOException, XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {
      if (xml.getEventType() == XMLStreamConstants.DTD) {
        throw reading.malformed(
            line(), "the DOCTYPE has declarations, but entities are never expanded");
      }
    }
    if (!xml.getLocalName().equals("graphml")) {
      throw reading.malformed(line(), "this is <" + xml.getLocalName() + ">, not <graphml>");
    }
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "key" -> key();
        case "graph" -> {
          graphs++;
          graph();
        }
        default -> text();
      }
    }
    while (xml.hasNext()) {
      xml.next(); // so that a second document is refused
    }
    elements.finish(directedIfEmpty, graphs);
  }

  private void key() throws XMLStreamException {
    String id = requireNonNullElse(attribute("id"), "");
    String name = requireNonNullElse(attribute("attr.name"), id);
    boolean forEdges = requireNonNullElse(attribute("for"), "all").matches("edge|all");
    keyNames.put(id, name);
    while (nextChild()) {
      boolean isDefault = xml.getLocalName().equals("default");
      String value = text();
      if (isDefault && forEdges) {
        edgeDefaults.put(name, value);
      }
    }
  }

  /** Graphs inside nodes and edges are flattened. The parser bounds how deep they go. */
  private void graph() throws IOException, XMLStreamException {
    boolean directed = isDirected("edgedefault", "directed", "undirected", true);
    directedIfEmpty = directed;
    while (nextChild()) {
      long line = line();
      switch (xml.getLocalName()) {
        case "node" -> elements.node(attribute("id"), data(Map.of()), line);
        case "edge" ->
            elements.edge(
                attribute("source"),
                attribute("target"),
                isDirected("directed", "true|1", "false|0", directed),
                data(edgeDefaults),
                line);
        case "hyperedge", "locator" -> {
          reading.badLine(line, "a <" + xml.getLocalName() + "> can't be read as edges");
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
      throw reading.malformed(line(), name + " can't be " + BadLineException.quote(value));
    }
    return value == null ? otherwise : value.matches(yes);
  }

  private Map<String, String> data(Map<String, String> defaults)
      throws IOException, XMLStreamException {
    Map<String, String> data = new HashMap<>(defaults);
    while (nextChild()) {
      String key = attribute("key");
      if (xml.getLocalName().equals("graph")) {
        graph();
      } else if (xml.getLocalName().equals("data") && key != null) {
        data.put(keyNames.getOrDefault(key, key), text());
      } else {
        text();
      }
    }
    return data;
  }

  /** Moves to the current element's next child, or to its end and returns false. */
  private boolean nextChild() throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = xml.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /**
   * Moves to the current element's end, and returns its own text, cut off past the limit for ids.
   */
  private String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      xml.next();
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
