/** The scheduler for items that the caller reads from a source which may block. Not exported. */
@NullMarked
package io.graphws.engine.feed;

import org.jspecify.annotations.NullMarked;
