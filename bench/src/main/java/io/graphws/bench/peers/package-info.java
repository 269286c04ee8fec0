/** Comparisons with other tools, each side by side with graphws in one run. */
@NullMarked
package io.graphws.bench.peers;

import org.jspecify.annotations.NullMarked;
