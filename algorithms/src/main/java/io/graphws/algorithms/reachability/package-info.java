/** What reaches what. */
@NullMarked
package io.graphws.algorithms.reachability;

import org.jspecify.annotations.NullMarked;
