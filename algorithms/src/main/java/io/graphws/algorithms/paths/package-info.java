/** Shortest paths from one source. */
@NullMarked
package io.graphws.algorithms.paths;

import org.jspecify.annotations.NullMarked;
