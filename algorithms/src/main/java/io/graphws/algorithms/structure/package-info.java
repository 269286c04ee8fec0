/** Local structure: degrees, triangles and cores. */
@NullMarked
package io.graphws.algorithms.structure;

import org.jspecify.annotations.NullMarked;
