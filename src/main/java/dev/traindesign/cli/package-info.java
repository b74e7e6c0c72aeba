/** The commands. They need no database and start no web server. */
@NullMarked
package dev.traindesign.cli;

import org.jspecify.annotations.NullMarked;
