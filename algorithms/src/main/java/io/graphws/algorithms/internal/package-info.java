/** Machinery that the algorithms share. Not exported, and free to change. */
@NullMarked
package io.graphws.algorithms.internal;

import org.jspecify.annotations.NullMarked;
