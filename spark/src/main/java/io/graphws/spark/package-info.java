/**
 * The headline jobs on Apache Spark, which distributes, retries and spills. The engine does the
 * work inside each partition.
 */
@NullMarked
package io.graphws.spark;

import org.jspecify.annotations.NullMarked;
