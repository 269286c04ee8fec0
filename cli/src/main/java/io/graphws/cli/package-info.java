/** The {@code graphws} command: parse the options, call the library, print. */
@NullMarked
package io.graphws.cli;

import org.jspecify.annotations.NullMarked;
