/** Graphs from databases, and to and from JGraphT. */
@NullMarked
package io.graphws.interop;

import org.jspecify.annotations.NullMarked;
