/** Measures of how central a vertex is. */
@NullMarked
package io.graphws.algorithms.ranking;

import org.jspecify.annotations.NullMarked;
