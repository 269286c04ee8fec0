/** Spanning forests. */
@NullMarked
package io.graphws.algorithms.trees;

import org.jspecify.annotations.NullMarked;
