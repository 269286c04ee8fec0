/** Formats that are read a word at a time, and what their readers share. */
@NullMarked
package io.graphws.loaders.text;

import org.jspecify.annotations.NullMarked;
