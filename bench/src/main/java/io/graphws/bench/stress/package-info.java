/** jcstress tests, which run the queues on the real memory system. */
@NullMarked
package io.graphws.bench.stress;

import org.jspecify.annotations.NullMarked;
