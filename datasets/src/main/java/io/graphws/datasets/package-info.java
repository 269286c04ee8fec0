/** Seeded graph generators. Start at {@link io.graphws.datasets.Generator}. */
@NullMarked
package io.graphws.datasets;

import org.jspecify.annotations.NullMarked;
