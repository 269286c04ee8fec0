/**
 * Work-stealing schedulers that share one pool of workers. Start at {@link
 * io.graphws.engine.Engine}.
 *
 * <ul>
 *   <li>{@link io.graphws.engine.Worklist} runs tasks that put further tasks and are harmless to
 *       repeat.
 *   <li>{@link io.graphws.engine.IntRange}, {@link io.graphws.engine.LongRange} and {@link
 *       io.graphws.engine.Loop} run loops and reductions.
 *   <li>{@link io.graphws.engine.Spawner} runs async, finish and join, where each task runs exactly
 *       once.
 *   <li>{@link io.graphws.engine.Engine#feed} shares out items that the caller reads.
 * </ul>
 *
 * <p>This package holds settings, and the handles that tasks use. The threads and the schedulers
 * are in packages below it, which are not exported.
 */
@NullMarked
package io.graphws.engine;

import org.jspecify.annotations.NullMarked;
