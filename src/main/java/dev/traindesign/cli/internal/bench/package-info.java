/** The bench command: timed searches, and their tables and plots. */
@NullMarked
package dev.traindesign.cli.internal.bench;

import org.jspecify.annotations.NullMarked;
