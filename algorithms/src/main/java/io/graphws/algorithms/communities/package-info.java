/** Communities: groups of vertices with many edges inside and few between. */
@NullMarked
package io.graphws.algorithms.communities;

import org.jspecify.annotations.NullMarked;
