/** The {@link io.graphws.algorithms.Algorithm} contract, and the results that families share. */
@NullMarked
package io.graphws.algorithms;

import org.jspecify.annotations.NullMarked;
