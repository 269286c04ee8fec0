/** Immutable graphs in compressed sparse rows. Start at {@link io.graphws.graphs.Graph}. */
@NullMarked
package io.graphws.graphs;

import org.jspecify.annotations.NullMarked;
