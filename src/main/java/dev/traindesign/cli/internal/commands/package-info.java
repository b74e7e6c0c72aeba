/** The everyday commands, a class for each, with their options. */
@NullMarked
package dev.traindesign.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
