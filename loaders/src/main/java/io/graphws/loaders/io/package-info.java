/** Bytes and text, below any format: compression, encodings and numbers. Not exported. */
@NullMarked
package io.graphws.loaders.io;

import org.jspecify.annotations.NullMarked;
