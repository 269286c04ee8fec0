/** Weak and strong components. */
@NullMarked
package io.graphws.algorithms.components;

import org.jspecify.annotations.NullMarked;
