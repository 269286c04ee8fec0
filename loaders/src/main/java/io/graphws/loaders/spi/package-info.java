/** What a format implements, and what it is given. Not exported. */
@NullMarked
package io.graphws.loaders.spi;

import org.jspecify.annotations.NullMarked;
