/** Makes one instance from a railroad's own exports. */
@NullMarked
package dev.traindesign.format.imports;

import org.jspecify.annotations.NullMarked;
