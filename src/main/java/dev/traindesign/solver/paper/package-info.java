/**
 * The algorithm of Alonso-Pecina and Romero (2017, Section 4). It is the baseline that other algorithms are measured
 * against, so it has the paper's moves and no others. docs/paper.md lists the choices that the paper leaves open.
 */
@NullMarked
package dev.traindesign.solver.paper;

import org.jspecify.annotations.NullMarked;
