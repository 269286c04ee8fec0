/** The parallel reader of edge lists, and their writer. Not exported. */
@NullMarked
package io.graphws.loaders.delimited;

import org.jspecify.annotations.NullMarked;
