/** JMH benchmarks of the queues and schedulers. */
@NullMarked
package io.graphws.bench;

import org.jspecify.annotations.NullMarked;
