/** Writers of result tables, for the command line. */
@NullMarked
package io.graphws.loaders.table;

import org.jspecify.annotations.NullMarked;
