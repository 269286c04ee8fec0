/** Reading and writing files. Start at {@link io.graphws.loaders.GraphReader}. */
@NullMarked
package io.graphws.loaders;

import org.jspecify.annotations.NullMarked;
