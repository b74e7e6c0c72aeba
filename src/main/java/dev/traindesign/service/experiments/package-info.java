/** Experiments: instances × a grid of parameters × seeds, run as jobs and summed up by cell. */
@NullMarked
package dev.traindesign.service.experiments;

import org.jspecify.annotations.NullMarked;
