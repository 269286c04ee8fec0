/**
 * What is behind {@code LiveReach}. Not exported.
 *
 * <p>Readers share an immutable {@code Version}. The one writer changes a {@code Draft} of the
 * next, which copies only the {@code Pages} that it writes to, and a short piece of a vertex's
 * {@code Arcs}.
 *
 * <p>A query first asks the {@code Labels}, which after Lyu and others' DBL are never too small to
 * prove "no". If they can't tell, a {@code PrunedSearch} does. Three things keep the labels true:
 *
 * <ul>
 *   <li>{@code RankRepair} keeps two orders in which no arc leads backwards.
 *   <li>{@code LandmarkRepair} keeps the landmarks that each vertex reaches and is reached from.
 *       Where removals make that too dear, as in a large cycle, it stops taking bits away. The
 *       landmarks are then <i>stale</i>, and prove "yes" no more.
 *   <li>A {@code HubTree} each way stands in for stale landmarks, if there is a large cycle.
 * </ul>
 *
 * <p>Labels lose their edge as the graph changes, so now and then a new {@code Generation} starts
 * from a fresh {@code Labelling}.
 */
@NullMarked
package io.graphws.algorithms.reachability.live;

import org.jspecify.annotations.NullMarked;
