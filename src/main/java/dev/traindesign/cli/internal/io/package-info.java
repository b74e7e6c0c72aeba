/** A command's streams, files, signals and exit codes. */
@NullMarked
package dev.traindesign.cli.internal.io;

import org.jspecify.annotations.NullMarked;
