package io.graphws.algorithms.communities;

import io.graphws.algorithms.Partition;

/**
 * The result of {@link Leiden} or {@link LabelPropagation}.
 *
 * @param partition each vertex's community
 * @param modularity Newman's modularity with direction ignored, at the {@linkplain
 *     Leiden#resolution resolution} that was asked for, or 0 if the edges weigh nothing
 */
public record Communities(Partition partition, double modularity) {}
