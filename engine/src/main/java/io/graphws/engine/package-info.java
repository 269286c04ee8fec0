/**
 * Work-stealing schedulers that share one pool of workers. Start at {@link
 * io.graphws.engine.Engine}.
 */
@NullMarked
package io.graphws.engine;

import org.jspecify.annotations.NullMarked;
