package io.graphws.loaders.formats.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonToken;
import io.graphws.loaders.syntax.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A node or an edge of node-link data, whose fields Cytoscape keeps under "data". */
final class Element {
  /** Under "value", NetworkX gives Cytoscape a node as its edges will spell it. */
  private static final Set<String> REFERENCES =
      Set.of("id", "source", "target", "from", "to", "value");

  /** Half a character, so that a list with an object in it is refused if it is used as an id. */
  private static final char UNSPELLED = '\uD800';

  /** How a node is spelled, and as what type of value. */
  record Reference(String text, JsonToken type) {}

  final long line;
  final Map<String, String> attributes = new HashMap<>();

  /** The attributes that are numbers. */
  final List<String> numbers = new ArrayList<>();

  private final Map<String, Reference> references = new HashMap<>();

  /** What Cytoscape says it is, "nodes" or "edges". */
  private @Nullable String group;

  private Element(long line) {
    this.line = line;
  }

  static Element read(Cursor json) throws IOException {
    Element element = new Element(json.line());
    Element data = new Element(json.line());
    json.members(
        "a node or an edge",
        key -> {
          if (key.equals("data") && json.atObject()) {
            json.members(key, inner -> data.field(inner, json));
          } else {
            element.field(key, json);
          }
        });
    if (element.id() != null || element.source() != null || data.references.isEmpty()) {
      data.attributes.forEach(element.attributes::putIfAbsent);
      element.numbers.addAll(data.numbers);
      return element;
    }
    data.group = element.attributes.get("group");
    return data;
  }

  @Nullable Reference id() {
    return references.get("id");
  }

  @Nullable Reference value() {
    return references.get("value");
  }

  @Nullable Reference source() {
    return references.getOrDefault("source", references.get("from"));
  }

  @Nullable Reference target() {
    return references.getOrDefault("target", references.get("to"));
  }

  boolean isEdge() {
    return group != null ? group.equals("edges") : source() != null && target() != null;
  }

  private void field(String key, Cursor json) throws IOException {
    if (json.at(JsonToken.VALUE_NUMBER_INT) || json.at(JsonToken.VALUE_NUMBER_FLOAT)) {
      numbers.add(key);
    }
    Reference reference = REFERENCES.contains(key) ? reference(json) : null;
    if (reference != null) {
      references.put(key, reference);
      attributes.put(key, reference.text());
    } else if (!REFERENCES.contains(key)) {
      json.putScalar(key, attributes);
    }
  }

  private static @Nullable Reference reference(Cursor json) throws IOException {
    if (json.atArray()) {
      StringBuilder text = new StringBuilder();
      spell(json, text);
      return new Reference(text.toString(), JsonToken.START_ARRAY);
    } else if (json.atObject()) {
      // Once D3 has run, the ends of a link are the nodes themselves.
      Element node = new Element(0);
      json.members(
          "a node",
          key -> node.field(key.equals("index") ? "value" : key.equals("id") ? key : "", json));
      return node.id() != null ? node.id() : node.value();
    }
    JsonToken type =
        json.at(JsonToken.VALUE_NUMBER_INT) ? JsonToken.VALUE_NUMBER_INT : JsonToken.VALUE_STRING;
    String text = json.scalar();
    return text == null ? null : new Reference(text, type);
  }

  /** Spells a list, which is a tuple of Python's, as JSON without spaces. */
  private static void spell(Cursor json, StringBuilder text) throws IOException {
    if (json.atArray()) {
      int start = text.append('[').length();
      json.items("an id", () -> spell(json, text.length() > start ? text.append(',') : text));
      text.append(']');
    } else if (json.atObject()) {
      json.skip();
      text.append(UNSPELLED);
    } else if (json.at(JsonToken.VALUE_STRING)) {
      String item = requireNonNull(json.scalar());
      text.append('"').append(item.replace("\\", "\\\\").replace("\"", "\\\"")).append('"');
    } else {
      text.append(json.scalar());
    }
    text.setLength(Math.min(text.length(), Limits.ID_BYTES + 1));
  }
}
