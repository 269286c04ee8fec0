/**
 * The scheduler for tasks that are harmless to repeat, after Michael, Vechev and Saraswat,
 * <i>Idempotent Work Stealing</i>. Not exported.
 *
 * <p>Each {@code WorklistWorker} drains a queue of its own, and steals when that is empty. A queue
 * may hand a task out twice, which spares its owner every fence. Tasks therefore can't be counted,
 * so {@code ActiveCount} finds the end of a run by counting active workers. Many tasks at once go
 * from one worker to another in {@code Parcels}. {@code WorklistJob} is the loop that uses them
 * all.
 */
@NullMarked
package io.graphws.engine.worklist;

import org.jspecify.annotations.NullMarked;
