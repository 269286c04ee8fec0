/**
 * Work-stealing queues of non-negative {@code int} tasks. Start at {@link
 * io.graphws.queues.QueueStrategy}.
 */
@NullMarked
package io.graphws.queues;

import org.jspecify.annotations.NullMarked;
