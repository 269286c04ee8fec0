package io.graphws.loaders;

import io.graphws.graphs.Graph;
import java.util.List;

/**
 * A graph, and how its file was read.
 *
 * @param graph the graph
 * @param description one line: the format, encoding, columns, and whatever was skipped
 * @param warnings guesses and losses that the user should hear about
 */
public record LoadedGraph(Graph graph, String description, List<String> warnings) {}
